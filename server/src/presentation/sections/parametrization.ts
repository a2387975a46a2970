import type { NoParametrization, ParametrizeAnswer } from '../../geometry/answers';
import type { ImplicitItem } from '../../language/model';
import { superscript } from '../../language/print';
import type { Block, Section } from '../report';
import { briefly } from '../unicode';
import { coordinateNames, parameterNames } from '../words';
import { tupleOf } from './blocks';
import { muBasisBlocks } from './mu-basis';
import { inversionBlocks } from './reparametrization';

/** Says "has no" only where that is proved. */
export function whyNoParametrization(item: ImplicitItem, answer: NoParametrization): string {
  const verdict = answer.impossible
    ? `${item.name} has no proper real parametrization`
    : `No parametrization of ${item.name} was found`;
  const factors = answer.factors?.map(
    ({ factor, multiplicity }) =>
      `(${briefly(factor, coordinateNames(item), answer.factorsAreApproximate)})${multiplicity > 1 ? superscript(multiplicity) : ''}`,
  );
  const label = answer.factorsAreApproximate ? 'Its factors, approximately' : 'Its factors';
  return `${verdict}: ${answer.reason}.${factors ? ` ${label}: ${factors.join(' ')}.` : ''}`;
}

export function approximationNotice(residual: number | undefined): string {
  return `Approximate${residual === undefined ? '' : `: the equation holds up to a relative residual of ${residual.toExponential(1)}`}.`;
}

export function parametrizationBlocks(item: ImplicitItem, answer: ParametrizeAnswer): Block[] {
  if (!answer.found) return [{ text: whyNoParametrization(item, answer) }];
  return [
    ...(answer.exact ? [] : [{ text: approximationNotice(answer.residual) }]),
    { formula: ['P = ', tupleOf(answer.map.coordinates, parameterNames(item), ':', !answer.exact)] },
  ];
}

/** The μ-basis and the inversion that come with a parametrization. */
export function companionSections(item: ImplicitItem, answer: ParametrizeAnswer | undefined): Section[] {
  if (!answer?.found) return [];
  const { muBasis, inversion, exact } = answer;
  const section = (title: string, method: string, blocks: Block[]): Section => ({
    title,
    status: 'done',
    method,
    blocks,
  });
  return [
    ...(muBasis ? [section('μ-basis', muBasis.method, muBasisBlocks(muBasis, parameterNames(item), exact))] : []),
    ...(inversion ? [section('Inversion formula', inversion.method, inversionBlocks(item, inversion, exact))] : []),
  ];
}
