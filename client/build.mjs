import { build } from 'esbuild';
import { existsSync } from 'node:fs';

export async function buildClient(outdir) {
  if (!existsSync('client/src/extension.ts')) return;
  await build({
    entryPoints: { extension: 'client/src/extension.ts' },
    outdir,
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
  });
}
