/** Runs the editor suite in desktop VS Code, which it downloads. MUSURF_GREP selects tests by name. */
import { runTests } from '@vscode/test-electron';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stageSuite } from './stage.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'musurf-'));
try {
  const folder = join(scratch, 'work');
  mkdirSync(folder);
  await runTests({
    ...stageSuite(join(scratch, 'staged')),
    launchArgs: [folder, '--disable-extensions', `--user-data-dir=${join(scratch, 'data')}`],
  });
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}
