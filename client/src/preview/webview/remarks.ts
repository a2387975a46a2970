/** What the page says when the picture is not simply the whole item. */
import type { Vector } from '../../../../server/src/exchange/mesh/vector';
import type { PreviewData } from '../../../../server/src/presentation/preview/data';
import type { Model } from './mesher';
import { formatNumber, formatTuple } from './numbers';

/** Why there is no picture, or why it is an old one. */
export function obstacle(
  { details, drawings, names }: PreviewData,
  item: string | undefined,
  model: Model,
): string | undefined {
  if (drawings.length > 0) {
    return model.figures.size > 0 && !model.setting ? 'There is no finite point to draw at these values.' : undefined;
  }
  if (!details) {
    if (item !== undefined) return `“${item}” has an error, or is no longer in the file.`;
    return names.length === 0 ? 'This file has no curve or surface to draw yet.' : undefined;
  }
  if (details.uncomputed) return 'An equation is drawn through its parametrization. Save the file to compute one.';
  const isPending = details.sections.some(({ status }) => status === 'pending');
  return isPending ? 'Looking for a parametrization…' : 'There is no parametrization to draw it by.';
}

function place(point: Vector, scale: number): string {
  return point.every((x) => x === 0) ? 'the origin' : formatTuple(point, scale);
}

export function caption({ omitted }: PreviewData, { setting, clip }: Model, showsAxes: boolean): string {
  const remarks = [];
  if (setting && showsAxes) {
    const { crossing, step, numbered, planar, extent } = setting;
    if (!numbered) remarks.push(`Ticks are ${formatNumber(step)} apart.`);
    if (crossing.some((x) => x !== 0)) remarks.push(`Axes cross at ${formatTuple(crossing.slice(0, planar ? 2 : 3), extent.radius)}.`);
  }
  if (clip) remarks.push(`Cut off at distance ${formatNumber(clip.radius, 3)} from ${place(clip.centre, clip.radius)}.`);
  if (omitted > 0) remarks.push(`${omitted} more items are not drawn.`);
  return remarks.join(' ');
}
