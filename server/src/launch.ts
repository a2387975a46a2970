#!/usr/bin/env node
/**
 * The `musurf` command. Compiling the bundle takes longer than most answers do, so the build leaves V8's bytecode
 * beside it. Any other version of Node finds no such file, and compiles as usual.
 */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const filename = join(__dirname, 'cli.js');
export const cacheFile = join(__dirname, `cli.${process.version}-${process.platform}-${process.arch}.cache`);

/** Its value is a function, which runs `main.ts`. */
export const script = new Script(readFileSync(filename, 'utf8'), {
  filename,
  cachedData: existsSync(cacheFile) ? readFileSync(cacheFile) : undefined,
});

script.runInThisContext()(require, filename, __dirname);
