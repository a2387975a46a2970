/** Inversion formulas and proper forms. */
import type { ImageShape, InversionAnswer, ProperAnswer } from '../../geometry/answers';
import type { Item } from '../../language/model';
import type { Block, Formula } from '../report';
import { coordinateNames, invertedNames, parameterNames, sharing } from '../words';
import { assignments, tupleOf } from './blocks';

export function inversionBlocks(item: Item, answer: InversionAnswer, exact = true): Block[] {
  const parameters = parameterNames(item);
  const left = invertedNames(item).map((text, i): Formula => [text === parameters[i] ? { name: text } : text]);
  return assignments(left, answer.formulas, coordinateNames(item), !exact);
}

export function noInversionBlocks(shape: ImageShape | undefined): Block[] {
  return [{ text: `There is none: ${shape ? sharing(shape) : 'the map is not one-to-one'}.` }];
}

export function properBlocks(item: Item, answer: ProperAnswer): Block[] {
  const names = parameterNames(item);
  return [
    { formula: ['Q = ', tupleOf(answer.map.coordinates, names, ':')] },
    { text: 'The item is Q after this substitution:' },
    ...answer.substitution.map((fraction, i): Block => ({ formula: [{ name: names[i] }, ' ↦ ', { fraction, names }] })),
  ];
}
