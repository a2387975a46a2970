/** Installs what `npm start` and the tests need, inside the checkout. This file needs no installed package. */
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { npm, ROOT } from './programs.mjs';

const FOLDER = join(ROOT, 'test', 'workbench');
export const WORKBENCH_MODULES = join(FOLDER, 'node_modules');

export function installProject() {
  if (projectIsInstalled()) return;
  console.log('Installing the packages, once.');
  npm(['ci', '--include=dev', '--ignore-scripts', '--loglevel=error']);
}

function projectIsInstalled() {
  // npm writes this file last, so an interrupted installation lacks it.
  if (!existsSync(join(ROOT, 'node_modules', '.package-lock.json'))) return false;
  try {
    npm(['ls', '--include=dev'], { stdio: 'ignore' });
    return true;
  } catch {
    return false;
  }
}

/** The stamp is written last, so an interrupted installation starts afresh, as does one for another Node.js. */
export function installWorkbench() {
  const stampFile = join(WORKBENCH_MODULES, '.installed');
  const lockHash = createHash('sha256')
    .update(readFileSync(join(FOLDER, 'package-lock.json')))
    .digest('hex');
  const stamp = [lockHash, process.platform, process.arch, process.versions.modules].join(' ');
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;
  if (process.platform === 'win32') {
    throw new Error('code-server does not run on Windows. Use desktop VS Code: `npm start`, `npm run test:desktop`.');
  }

  console.log('Installing the code-server workbench, once. It takes about a minute, and needs a C++ compiler.');
  rmSync(stampFile, { force: true });
  // The packages' own install scripts download binaries from outside the registry, so these steps replace them.
  const env = { ...localNodeHeaders(), ...process.env, npm_config_build_from_source: 'true' };
  const vscode = join(WORKBENCH_MODULES, 'code-server', 'lib', 'vscode');
  npm(['ci', '--ignore-scripts', '--loglevel=error'], { cwd: FOLDER });
  npm(['rebuild', '--loglevel=error', 'argon2'], { cwd: FOLDER, env });
  npm(['install', '--omit=dev', '--ignore-scripts', '--loglevel=error'], { cwd: vscode });
  npm(['rebuild', '--loglevel=error', '@vscode/spdlog', 'native-watchdog'], { cwd: vscode, env });
  cpSync(
    join(WORKBENCH_MODULES, '@vscode', 'ripgrep-universal', 'bin', `${process.platform}-${process.arch}`),
    join(vscode, 'node_modules', '@vscode', 'ripgrep', 'bin'),
    { recursive: true },
  );
  writeFileSync(stampFile, stamp);
}

/** Spares node-gyp a download where the headers came with Node.js. */
function localNodeHeaders() {
  const prefix = dirname(dirname(process.execPath));
  return existsSync(join(prefix, 'include', 'node', 'node.h')) ? { npm_config_nodedir: prefix } : {};
}
