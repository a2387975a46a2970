import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { analyze, musurf } from '../support/command-line';

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

const isFault = ({ severity, code }) => severity === 'error' || code === 'unchecked-claim' || code === 'not-computed';

test.each(filesIn('examples', '.surf'))('%s is formatted and its claims hold', (path) => {
  const { diagnostics, items } = analyze(readFileSync(path), '--only', 'implicit,basePoints,parametrize');
  expect(diagnostics.filter(isFault)).toEqual([]);
  expect(items.length).toBeGreaterThan(0);
  expect(musurf(['format', '--check', path]).stdout).toBe('');
});

test.each(filesIn('examples/papers', '.surf'))('%s has every fact', (path) => {
  expect(analyze(readFileSync(path)).diagnostics.filter(isFault)).toEqual([]);
});

const blocks = ['README.md', ...filesIn('docs', '.md'), ...filesIn('client/media', '.md')].flatMap((path) =>
  [...readFileSync(path, 'utf8').matchAll(/^```surf\r?\n([^]*?)^```/gm)].map(([, text], i) => [path, i + 1, text]),
);

test.each(blocks)('%s, example %i, runs', (_path, _number, text) => {
  expect(analyze(text, '--only', 'implicit,parametrize').diagnostics.filter(isFault)).toEqual([]);
});
