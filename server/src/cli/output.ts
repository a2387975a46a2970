import { statSync, writeFileSync } from 'node:fs';
import { causeOf, UsageError } from './input';
import { printOut } from './print';

function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return first?.isFile() === true && first.dev === second?.dev && first.ino === second.ino;
}

/** To standard output unless a file is named, and never over the input. */
export function writeOutput(text: string, output: string | undefined, input: string): void {
  if (output === undefined || output === '-') return printOut(text);
  try {
    if (isSameFile(output, input)) throw new Error('it is the input');
    writeFileSync(output, text);
  } catch (error) {
    const inNoFolder = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new UsageError(`cannot write ${output}: ${inNoFolder ? 'there is no such folder' : causeOf(error)}`);
  }
}
