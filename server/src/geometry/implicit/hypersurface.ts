/** The one equation of a plane curve or a surface. */
import { monomialsUpTo, type Poly } from '../../algebra/poly';
import { seededRandom } from '../../algebra/random';
import type { RationalMap } from '../../algebra/rational-map';
import type { Scalar } from '../../algebra/scalar';
import { equationModulo } from './kernel';
import { tabulate } from './layout';
import { liftEquation } from './lift';
import { surveyOf } from './shape';

/** It vanishes on the image and has the image's degree, so it has no extra factor. */
export function hypersurfaceEquation(map: RationalMap): Poly<Scalar> {
  const survey = surveyOf(map);
  const { layout, counts } = survey;
  const random = seededRandom(counts.points);
  return liftEquation(survey, map.arity, {
    image: (field, reduce) => {
      const residues = equationModulo(field, layout, tabulate(layout, field, reduce)([]), counts, random);
      return residues && { shape: String(residues.indexOf(1)), residues };
    },
    monomials: () => monomialsUpTo(map.coordinates.length - 1, counts.degree),
  });
}
