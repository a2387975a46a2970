import { basename } from 'node:path';
import { importFile } from '../exchange/import';
import { displayName, readBytes } from './input';
import { writeOutput } from './output';
import { printError } from './print';

export async function runImport(path: string, { output }: { output?: string }): Promise<number> {
  const name = displayName(path);
  const result = importFile(readBytes(path), basename(name));
  if ('error' in result) {
    printError(`${name}:${result.error.line}: error: ${result.error.message}\n`);
    return 1;
  }
  for (const { line, message } of result.warnings) printError(`${name}:${line}: warning: ${message}\n`);
  writeOutput(result.text, output, path);
  return 0;
}
