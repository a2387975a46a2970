/** The ball in which a shape is shown: round all of it if it is bounded, else round the part where it bends. */
import { minBy, range, total } from '../../algebra/arrays';
import { positionAt } from './chart';
import { normalsAlong } from './normals';
import { Patch, samplePath, UNIT_BALL, type Ball, type Path } from './patch';
import { affine, inner, type Sample } from './sample';
import type { Shape } from './shape';
import { trace } from './trace';
import { cross, distance, length, minus, unit, vectorOf, type Vector } from './vector';

export interface Frame extends Ball {
  readonly bounded: boolean;
}

interface Line {
  readonly path: Path;
  readonly fixed: number;
  readonly position: number;
}

interface Weighted<T> {
  readonly value: T;
  readonly weight: number;
}

const LINES = 12;

/** The middles of equal parts: symmetric, but clear of 0, ±1 and infinity, where poles and base points like to lie. */
function middles(count: number): number[] {
  return range(count).map((i) => (i + 0.5) / count);
}

function linesOf(patch: Patch, fractions: readonly number[]): Line[] {
  if (patch.charts.length === 1) return [{ path: patch.path(), fixed: 1, position: 0 }];
  return patch.charts.flatMap((chart, fixed) =>
    fractions.map((fraction) => {
      const position = positionAt(chart, fraction);
      return { path: patch.path(fixed, position), fixed, position };
    }),
  );
}

function quantile(values: readonly Weighted<number>[], share: number): number {
  let rest = share * total(values.map(({ weight }) => weight));
  const sorted = values.toSorted((a, b) => a.value - b.value);
  return sorted.find(({ weight }) => (rest -= weight) <= 0)?.value ?? 0;
}

/** Points of the shape, each weighted by how much the normal, or a curve's tangent, turns there. */
function bendingPoints(patch: Patch): Weighted<Vector>[] {
  const isCurve = patch.charts.length === 1;
  return linesOf(patch, middles(LINES)).flatMap(({ path, fixed, position }) => {
    const samples = middles(isCurve ? 200 : 4 * LINES)
      .map((fraction) => samplePath(path, positionAt(path.chart, fraction)))
      .filter((sample) => Number.isFinite(length(affine(sample))));
    const points = samples.map(affine);
    const directions = isCurve
      ? points.map((point, i) => unit(minus(points[i + 1] ?? point, points[i - 1] ?? point)))
      : normalsAlong(patch, fixed, position, samples);
    return points.map((value, i) => {
      const [before, after] = [directions[i - 1], directions[i + 1]];
      return { value, weight: (before && after ? length(cross(before, after)) : 0) + 1 / points.length };
    });
  });
}

function coreOf(patch: Patch): Ball {
  const points = bendingPoints(patch);
  const among = (measure: (point: Vector) => number, share: number): number =>
    quantile(
      points.map(({ value, weight }) => ({ value: measure(value), weight })),
      share,
    );
  const middle = vectorOf((axis) => (among((point) => point[axis], 0.4) + among((point) => point[axis], 0.6)) / 2);
  const reach = (centre: Vector): number => 2 * among((point) => distance(point, centre), 0.45);
  // People put what matters at the origin, and a picture cut off symmetrically about it is easier to read.
  const centre = length(middle) < 0.5 * reach(middle) ? UNIT_BALL.centre : middle;
  const radius = reach(centre);
  return { centre, radius: radius > 1e-12 * length(centre) ? radius : 1 };
}

function meetsInfinity(samples: readonly Sample[]): boolean {
  return samples.some((b, i) => {
    const a = samples[Math.max(0, i - 1)];
    return Math.abs(b.w) < 1e-13 || a.w * b.w * inner(a, b) < 0;
  });
}

/** Walks away from the centre by ever smaller steps, which finds the poles that do not change the weight's sign. */
function climb(patch: Patch, start: readonly number[]): Sample {
  let best = { positions: start, sample: patch.sample(start) };
  for (let step = 1 / LINES, moves = 0; step > 1e-7 && moves < 100; moves++) {
    const neighbours = patch.charts.flatMap(({ from, to }, i) =>
      [-step, step].map((change) => {
        const positions = best.positions.with(i, Math.min(to, Math.max(from, best.positions[i] + change)));
        return { positions, sample: patch.sample(positions) };
      }),
    );
    const next = minBy([best, ...neighbours], ({ sample }) => (sample.size > 0 ? Math.abs(sample.w) : Infinity));
    if (next === best) step /= 3;
    best = next;
  }
  return best.sample;
}

function ballAround(balls: readonly Ball[]): Ball {
  const end = (axis: number, sign: number): number =>
    sign * balls.reduce((most, { centre, radius }) => Math.max(most, sign * centre[axis] + radius), -Infinity);
  const middle = vectorOf((axis) => (end(axis, -1) + end(axis, 1)) / 2);
  return {
    centre: middle,
    radius: balls.reduce((most, b) => Math.max(most, distance(b.centre, middle) + b.radius), 0),
  };
}

export function frameOf(shape: Shape): Frame {
  const core = coreOf(new Patch(shape));
  const patch = new Patch(shape, core);
  const traces = linesOf(patch, [0, ...middles(LINES), 1]).map((line) => ({
    ...line,
    samples: trace(line.path, 0.003),
  }));
  const all = traces.flatMap(({ fixed, position, samples }) => samples.map((sample) => ({ sample, fixed, position })));
  if (all.length === 0 || traces.some(({ samples }) => meetsInfinity(samples))) return { ...core, bounded: false };
  const { sample, fixed, position } = minBy(all, (found) => Math.abs(found.sample.w));
  const start = fixed === 0 ? [position, sample.position] : [sample.position, position];
  const farthest = climb(patch, start.slice(0, patch.charts.length));
  if (Math.abs(farthest.w) < Math.abs(sample.w) / 100) return { ...core, bounded: false };
  const points = [farthest, ...all.map((found) => found.sample)].map((point) => patch.toSpace(point));
  const ball = ballAround(points.map((centre) => ({ centre, radius: 0 })));
  return { centre: ball.centre, radius: ball.radius > 1e-9 * core.radius ? ball.radius : 1, bounded: true };
}

/** The frame for several shapes together. There must be at least one. */
export function jointFrame(frames: readonly Frame[]): Frame {
  return { ...ballAround(frames), bounded: frames.every((frame) => frame.bounded) };
}
