import { expect, test } from 'vitest';
import { decodeText } from '../../../server/src/language/decode';
import { readDocument } from '../../../server/src/language/document';

const CLEAN = '# Möbius\nlet k = 2\nsurface f(s, t) =\n  (k·s, t², s×t)\ncurve c(t) = (t, q)\n';

const utf16 = (text) => Buffer.from(text, 'utf16le');

/** The items, and each problem with its line and its text. */
function summary(bytes) {
  const { text, problems: decoding } = decodeText(bytes);
  expect(decoding.filter(({ severity }) => severity !== 'information')).toEqual([]);
  const { items, problems } = readDocument(text);
  const lineOf = (offset) => text.slice(0, offset).split(/\r\n?|\n/).length;
  return [
    items.map(({ key }) => key),
    problems.map(({ span }) => [lineOf(span.start), text.slice(span.start, span.end)]),
  ];
}

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${CLEAN}`)],
  ['two byte-order marks', Buffer.from(`\ufeff\ufeff${CLEAN}`)],
  ['UTF-16', utf16(`\ufeff${CLEAN}`)],
  ['big-endian UTF-16', utf16(`\ufeff${CLEAN}`).swap16()],
  ['UTF-16 without a mark', utf16(CLEAN)],
  ['big-endian UTF-16 without a mark', utf16(CLEAN).swap16()],
  ['Windows-1252', Buffer.from(CLEAN, 'latin1')],
  ['CRLF', Buffer.from(CLEAN.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(CLEAN.replaceAll('\n', '\r'))],
  ['tabs', Buffer.from(CLEAN.replaceAll(' ', '\t'))],
  ['no-break spaces', Buffer.from(CLEAN.replaceAll(' ', '\u00a0'))],
  ['no last newline', Buffer.from(CLEAN.trimEnd())],
])('a file with %s reads as the clean one', (_, bytes) => {
  expect(summary(bytes)).toEqual([summary(Buffer.from(CLEAN))[0], [[5, 'q']]]);
});

test('a code page is named where it matters', () => {
  expect(decodeText(Buffer.from('# é\nlet a = 1', 'latin1')).problems).toEqual([]);
  expect(decodeText(Buffer.from('let a = 2 \x96 1', 'latin1'))).toMatchObject({
    text: 'let a = 2 – 1',
    problems: [{ code: 'encoding', message: expect.stringContaining('Windows-1252'), span: { start: 10 } }],
  });
});

test('UTF-32 and damaged bytes are told of', () => {
  expect(decodeText(Buffer.from([0xff, 0xfe, 0, 0, 65, 0, 0, 0])).problems).toMatchObject([{ severity: 'error' }]);
  const { text, problems } = decodeText(Buffer.concat([Buffer.from('\ufefflet a = 2'), Buffer.from([0xb2])]));
  expect(problems).toMatchObject([{ code: 'encoding', span: { start: 9 } }]);
  expect(readDocument(text).problems[0].message).toContain('wrong encoding');
});
