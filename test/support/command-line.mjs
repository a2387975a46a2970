import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const MUSURF = process.env.MUSURF_BUNDLE ?? fileURLToPath(new URL('../../dist/musurf.js', import.meta.url));

export function musurf(args, input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [MUSURF, ...args], {
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return { status, stdout, stderr };
}

/** The JSON for some .surf text, with the exit status. */
export function analyze(text, ...flags) {
  const { status, stdout } = musurf(['analyze', '-', '--json', ...flags], text);
  return { status, ...JSON.parse(stdout) };
}
