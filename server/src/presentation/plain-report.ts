/** A report in full, as plain text: for the terminal and the results document. */
import type { Block, Report, Section } from './report';
import { UnicodePrinter } from './unicode';

export function blockText(block: Block, printer: UnicodePrinter): string {
  if ('text' in block) return block.text;
  return printer.print(block.formula) + (block.note ? `  # ${block.note}` : '');
}

function sectionText({ title, method, blocks }: Section): string {
  const printer = new UnicodePrinter(false);
  const lines = blocks.flatMap((block) => blockText(block, printer).split('\n'));
  if (method) lines.push(`Method: ${method}.`);
  return [title, ...lines.map((line) => `  ${line}`)].join('\n');
}

export function plainReport({ kind, name, headline, sections }: Report): string {
  return `${[`${kind} ${name}: ${headline}`, ...sections.map(sectionText)].join('\n\n')}\n`;
}
