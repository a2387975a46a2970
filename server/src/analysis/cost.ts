/** Guesses at how long a job takes. They decide the order of work and never an answer. */
import { degree, maxDegree, maxDegreeIn } from '../algebra/poly';
import type { RationalMap } from '../algebra/rational-map';
import type { Job, MapJob } from './job';

/** Relative to the implicit equation of the same map. */
const WEIGHTS: Readonly<Record<MapJob['question'], number>> = {
  shape: 0.01,
  complexMuBasis: 0.02,
  proper: 0.03,
  basePoints: 0.05,
  implicit: 1,
  muBasis: 3,
  inversion: 5,
};

/** The cost of a dense bicubic's equation: the most that still counts as an answer on save. */
export const LIGHT_COST = 18 ** 3;

/** The degree that the image has if there are no base points. A curve costs about what a surface of half its degree does. */
function size({ arity, coordinates }: RationalMap): number {
  const n = maxDegree(coordinates);
  return arity === 1 ? n / 2 : Math.min(n * n, 2 * maxDegreeIn(coordinates, 0) * maxDegreeIn(coordinates, 1));
}

export function costOf(job: Job): number {
  if (job.question === 'parametrize') return degree(job.equation) === 3 ? LIGHT_COST : 1;
  if (job.question === 'verdict') return size(job.claim.item.map) ** 3;
  return WEIGHTS[job.question] * size(job.map) ** 3;
}

/** Above these degrees of the image, a fact takes more than a few seconds. */
const DEAR_ABOVE: Partial<Record<MapJob['question'], number>> = { implicit: 50, muBasis: 12, inversion: 12 };

/** Whether to offer a fact instead of computing it unasked. Curves and ruled surfaces have quick closed forms. */
export function isDear({ question, map }: MapJob, imageDegree: () => number): boolean {
  const limit = DEAR_ABOVE[question];
  if (limit === undefined || map.arity === 1 || size(map) <= limit) return false;
  const ruled = [0, 1].some((parameter) => maxDegreeIn(map.coordinates, parameter) === 1);
  return (question !== 'muBasis' || !ruled) && imageDegree() > limit;
}
