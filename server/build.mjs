import { build } from 'esbuild';
import { generateParser } from '../grammar/generate.mjs';
import { assembleKernels } from './assemble.mjs';

/** Separate bundles, so that a command loads only what it needs. */
const entryPoints = {
  musurf: 'server/src/main.ts',
  server: 'server/src/lsp/main.ts',
  worker: 'server/src/analysis/worker.ts',
};

export async function buildServer(outdir) {
  generateParser();
  await assembleKernels();
  await build({
    entryPoints,
    outdir,
    bundle: true,
    platform: 'node',
    target: 'node20',
  });
}
