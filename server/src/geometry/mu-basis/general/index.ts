import { minBy } from '../../../algebra/arrays';
import { maxDegree } from '../../../algebra/poly';
import type { RationalMap } from '../../../algebra/rational-map';
import { writtenSize } from '../../../algebra/relations/short-combinations';
import type { Tuple } from '../../../algebra/relations/syzygies';
import type { MovingPlane } from '../../answers';
import { isProvedMinimal } from '../minimal';
import { degreeSum, SURFACE_RING as ring } from '../planes';
import { thirdPlane } from '../third-plane';
import { tidy } from '../tidy';
import { lowestFrame } from './frame';
import { basisFromLowPlanes } from './low-planes';
import { removeFactor } from './remove-factor';

interface GeneralBasis {
  readonly elements: readonly MovingPlane[];
  readonly method: string;
}

/** A μ-basis of any surface: the lowest, and then the shortest, of those that several starts lead to. */
export function generalBasis(map: RationalMap): GeneralBasis {
  const candidates: GeneralBasis[] = [];
  const low = basisFromLowPlanes(map);
  if (low) {
    const elements = polish(map, low);
    candidates.push({ elements, method: 'the moving planes of least degree, by undetermined coefficients' });
    if (isProvedMinimal(map, elements)) return candidates[0];
  }
  for (const order of [
    [0, 1],
    [1, 0],
  ]) {
    const reorder = (tuple: Tuple): Tuple => tuple.map((f) => ring.embed(f, order));
    const reordered = { ...map, coordinates: reorder(map.coordinates) };
    candidates.push({
      elements: polish(map, removeFactor(reordered, lowestFrame(reordered)).map(reorder)),
      method:
        'the moving planes of least degree in one parameter, with the extra factor of their outer product removed',
    });
  }
  const least = Math.min(...candidates.map(({ elements }) => degreeSum(elements)));
  return minBy(
    candidates.filter(({ elements }) => degreeSum(elements) === least),
    ({ elements }) => writtenSize(elements.flat()),
  );
}

/** Lowers each plane against the other two for as long as that can be done, then shortens them. By rising degree. */
function polish(map: RationalMap, basis: readonly MovingPlane[]): MovingPlane[] {
  let planes = [...basis];
  for (let unchanged = 0; unchanged < 3;) {
    const [p, q, r] = planes;
    const lower = thirdPlane(map, [p, q], { maxDegree: maxDegree(r) - 1 });
    unchanged = lower ? 1 : unchanged + 1;
    planes = [lower ?? r, p, q];
  }
  return tidy(planes).sort((a, b) => maxDegree(a) - maxDegree(b));
}
