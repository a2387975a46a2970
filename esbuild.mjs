import { buildClient } from './client/build.mjs';
import { buildServer } from './server/build.mjs';

const outdir = process.argv[2] ?? 'dist';
await Promise.all([buildServer(outdir), buildClient(outdir)]);
