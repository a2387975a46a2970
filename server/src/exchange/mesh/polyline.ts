import type { Patch, Path } from './patch';
import { between, exitFraction, inUnitBall, separation } from './sample';
import { trace } from './trace';
import type { Vector } from './vector';

export type Polyline = readonly Vector[];

/** Samples this far apart have a stretch between them that could not be followed. */
const JUMP = 0.3;

/** The pieces of a path that lie in the patch's ball. */
export function polylinesOf(patch: Patch, path: Path, tolerance: number): Polyline[] {
  const samples = trace(path, tolerance);
  const pieces: Vector[][] = [[]];
  samples.forEach((sample, i) => {
    const last = samples[Math.max(0, i - 1)];
    const isInside = inUnitBall(sample);
    if (separation(last, sample) > JUMP) pieces.push([]);
    else if (isInside !== inUnitBall(last)) {
      if (isInside) pieces.push([]);
      const [inside, outside] = isInside ? [sample, last] : [last, sample];
      pieces[pieces.length - 1].push(patch.toSpace(between(inside, outside, exitFraction(inside, outside))));
    }
    if (isInside) pieces[pieces.length - 1].push(patch.toSpace(sample));
  });
  return pieces.filter((piece) => piece.length > 1);
}
