/** A report as Markdown for a hover: without the steps, and with what is huge summarised. */
import type { FactName } from '../analysis/facts';
import { codeBlock, escapeMarkdown } from './markdown';
import { blockText } from './plain-report';
import type { Block, Report, Section } from './report';
import { UnicodePrinter } from './unicode';

/** Markdown links, where the client can follow them. */
export interface HoverLinks {
  whole(label: string): string;
  compute(fact: FactName): string;
}

/** A curve's ideal or a surface's base points can run to dozens. */
const MOST_FORMULAS = 8;

function paragraphs(blocks: readonly Block[], printer: UnicodePrinter): string[] {
  const groups: (string | string[])[] = [];
  for (const block of blocks) {
    const last = groups.at(-1);
    if ('text' in block) groups.push(block.text);
    else if (Array.isArray(last)) last.push(blockText(block, printer));
    else groups.push([blockText(block, printer)]);
  }
  return groups.map((group) => {
    if (typeof group === 'string') return escapeMarkdown(group);
    if (group.length <= MOST_FORMULAS) return codeBlock(group.join('\n'));
    printer.summarised = true;
    return codeBlock([...group.slice(0, MOST_FORMULAS), `… and ${group.length - MOST_FORMULAS} more`].join('\n'));
  });
}

function sectionMarkdown({ title, method, blocks, status, fact }: Section, links: HoverLinks | undefined): string[] {
  const printer = new UnicodePrinter(true);
  const body = paragraphs(
    blocks.filter((block) => !block.step),
    printer,
  );
  if (body.length === 0) return [];
  const heading = [`**${escapeMarkdown(title)}**`];
  if (method) heading.push(`*${escapeMarkdown(method)}*`);
  if (links && printer.summarised) heading.push(links.whole('Show the whole'));
  if (links && fact && status === 'offered') heading.push(links.compute(fact));
  return [heading.join(' · '), ...body];
}

/** `notice` is plain text that stands under the headline. */
export function hoverReport(report: Report, links: HoverLinks | undefined, notice?: string): string {
  return [
    `**${escapeMarkdown(report.name)}**: ${escapeMarkdown(report.headline)}`,
    ...(notice ? [escapeMarkdown(notice)] : []),
    ...report.sections.flatMap((section) => sectionMarkdown(section, links)),
    ...(links && !notice ? [links.whole('Full results, with the steps')] : []),
  ].join('\n\n');
}
