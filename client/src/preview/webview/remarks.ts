/** What the page says when the picture is not simply the whole item. */
import type { Figure } from '../../../../server/src/exchange/mesh/figure';
import type { PreviewData } from '../../../../server/src/presentation/preview/data';
import type { Model } from './mesher';
import { formatNumber, formatTuple } from './numbers';

function isEmpty(figure: Figure): boolean {
  return figure.kind === 'curve' && figure.lines.length === 0;
}

/** Why there is no picture, or why it is an old one. */
export function obstacle(
  { details, drawings, names }: PreviewData,
  item: string | undefined,
  model: Model,
): string | undefined {
  if (drawings.length > 0) {
    const figures = [...model.figures.values()];
    return figures.length > 0 && figures.every(isEmpty)
      ? 'There is no finite point to draw at these values.'
      : undefined;
  }
  if (!details) {
    if (item !== undefined) return `“${item}” has an error, or is no longer in the file.`;
    return names.length === 0 ? 'This file has no curve or surface to draw yet.' : undefined;
  }
  if (details.uncomputed) return 'An equation is drawn through its parametrization. Save the file to compute one.';
  const isPending = details.sections.some(({ status }) => status === 'pending');
  return isPending ? 'Looking for a parametrization…' : 'There is no parametrization to draw it by.';
}

export function caption({ omitted }: PreviewData, { frame }: Model): string {
  const remarks = omitted > 0 ? [`${omitted} more items are not drawn.`] : [];
  if (frame && !frame.bounded) {
    const centre = frame.centre.every((x) => x === 0) ? 'the origin' : formatTuple(frame.centre, frame.radius);
    remarks.push(`Unbounded: cut off ${formatNumber(frame.radius, 3)} from ${centre}.`);
  }
  return remarks.join(' ');
}
