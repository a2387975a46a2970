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

function sectionMarkdown({ title, blocks, status, fact }: Section, links: HoverLinks | undefined): string[] {
  const printer = new UnicodePrinter(true);
  const shown = blocks.filter((block) => !block.step);
  if (shown.length === 0) return [];
  const firstFormula = shown.findIndex((block) => 'formula' in block);
  const opening = paragraphs(shown.splice(0, firstFormula < 0 ? shown.length : firstFormula), printer);
  const body = paragraphs(shown, printer);
  const heading = [`**${escapeMarkdown(title)}**`];
  if (opening.length > 0) heading.push(opening.join(' '));
  if (links && printer.summarised) heading.push(links.whole('Show the whole'));
  if (links && fact && status === 'offered') heading.push(links.compute(fact));
  return [heading.join(' · '), ...body];
}

function methodsMarkdown(sections: readonly Section[]): string[] {
  const methods = sections.flatMap(({ title, method }) => (method ? [escapeMarkdown(`${title}: ${method}.`)] : []));
  return methods.length > 0 ? [`**Methods** · ${methods.join(' ')}`] : [];
}

/** An editor shows about a dozen lines before it scrolls, so the main result leads. `notice` is plain text. */
export function hoverReport(
  { name, headline, sections }: Report,
  links: HoverLinks | undefined,
  notice?: string,
): string {
  const [definition, ...results] = sections;
  const title = `**${escapeMarkdown(name)}**: ${escapeMarkdown(headline)}`;
  return [
    links && !notice ? `${title} · ${links.whole('Full results')}` : title,
    ...(notice ? [escapeMarkdown(notice)] : []),
    ...results.toSpliced(1, 0, definition).flatMap((section) => sectionMarkdown(section, links)),
    ...methodsMarkdown(results),
  ].join('\n\n');
}
