import { readFileSync } from 'node:fs';
import { decodeText } from '../language/decode';
import { readDocument } from '../language/document';
import type { SurfDocument } from '../language/model';
import { printError } from './print';

/** A wrong call or an unreadable file: the message is printed and the exit status is 2. */
export class UsageError extends Error {}

const STANDARD_INPUT = '-';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
};

export function causeOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return CAUSES[code ?? ''] ?? message;
}

export function displayName(path: string): string {
  return path === STANDARD_INPUT ? '<stdin>' : path;
}

export function readBytes(path: string): Uint8Array {
  try {
    return readFileSync(path === STANDARD_INPUT ? 0 : path);
  } catch (error) {
    throw new UsageError(`cannot read ${displayName(path)}: ${causeOf(error)}`);
  }
}

export function readSurf(path: string): SurfDocument {
  const { text, problems } = decodeText(readBytes(path));
  const document = readDocument(text);
  return { ...document, problems: [...problems, ...document.problems] };
}

/** Prints a UsageError and gives its exit status. */
export function reportUsageError(error: unknown): number {
  if (!(error instanceof UsageError)) throw error;
  printError(`musurf: ${error.message}\n`);
  return 2;
}

/** Goes on past an unreadable file, and gives the worst exit status. */
export async function forEachFile(paths: readonly string[], run: (path: string) => Promise<number>): Promise<number> {
  let worst = 0;
  for (const path of paths) worst = Math.max(worst, await run(path).catch(reportUsageError));
  return worst;
}
