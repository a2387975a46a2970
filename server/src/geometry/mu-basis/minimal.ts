import { total } from '../../algebra/arrays';
import { maxDegree } from '../../algebra/poly';
import type { RationalMap } from '../../algebra/rational-map';
import type { MovingPlane } from '../answers';
import { degreeSum, followersByDegree } from './planes';

/**
 * Whether it can be proved that no μ-basis has a smaller sum of total degrees. The sum is at least the degree of the
 * outer product. And no triple is lower if, below the top degree, the basis has all the planes that are new in a degree.
 */
export function isProvedMinimal(map: RationalMap, basis: readonly MovingPlane[]): boolean {
  if (degreeSum(basis) === maxDegree(map.coordinates)) return true;
  const degrees = basis.map(maxDegree);
  let degree = 0;
  for (const found of followersByDegree(map, Math.max(...degrees) - 1)) {
    if (found.length !== total(degrees.map((d) => (d === degree ? 1 : 0)))) return false;
    degree++;
  }
  return true;
}
