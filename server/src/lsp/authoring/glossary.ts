/** What hovers and completion say of the words of the language. The texts are Markdown. */
import { EXAMPLES } from '../../language/examples';
import { canonicalName, functionNamed, isPi, type FunctionName } from '../../language/words';
import { codeBlock } from '../../presentation/markdown';

type Entry = readonly [explanation: string, example: string];

const WORDS = new Map<string, Entry>(
  Object.entries({
    let: ['Names a number or a point, for the statements below it.', EXAMPLES.let],
    param: [
      'A constant that stays a symbol in the implicit equation. All other results use its value.',
      EXAMPLES.param,
    ],
    surface: [
      'A surface, by its parametrization: three coordinates, or four homogeneous ones with the weight last.',
      EXAMPLES.surface,
    ],
    curve: [
      'A curve in the plane or in space. With colons, its coordinates are homogeneous and the weight is last.',
      EXAMPLES.curve,
    ],
    implicit: ['A surface, by its equation in x, y and z. It gets a parametrization.', EXAMPLES.implicit],
    equation: [
      'Claims the implicit equation of an earlier item, up to a constant factor. It is checked exactly.',
      EXAMPLES.equation,
    ],
    inverse: [
      'Claims formulas that give back the parameters of a point of an earlier item. They are checked exactly.',
      EXAMPLES.inverse,
    ],
    mubasis: [
      'Claims a basis of the moving planes or lines that follow an earlier item. It is checked exactly.',
      EXAMPLES.mubasis,
    ],
    for: [
      'The range of a parameter that the preview draws. No result depends on it.',
      'for u in [0, 2pi], v in [0, pi]',
    ],
    bezier: [
      'A Bézier curve by its control points, or a patch by rows of them. The first parameter goes from row to row.',
      'bezier [(0, 0), (1, 2), (2, 0)]',
    ],
    weight: ['The weight of a control point. Without one it is 1.', 'bezier [(1, 0), (1, 1), (0, 1) weight 2]'],
    pi: ['π. It is not algebraic, so it can stand only in an angle or a range.', 'cos(u + pi/2)'],
    e: ['Euler’s number. It can stand only as the base of an exponential.', 'e^(2t)'],
    I: ['√−1. The coefficients of an item must come out real.', '(s + I t)(s - I t)'],
  } satisfies Record<string, Entry>),
);

function functionEntry(name: FunctionName): Entry {
  if (name === 'sqrt') return ['The exact square root of a positive rational number.', 'sqrt(3)/2'];
  if (name === 'exp' || name.endsWith('h')) {
    return [
      'Takes rational multiples of the parameters. A substitution such as t = exp(u) makes it rational.',
      `${name}(2u)`,
    ];
  }
  return [
    'Takes rational multiples of the parameters and of pi. A substitution such as t = tan(u/2) makes it rational.',
    `${name}(2u + pi/2)`,
  ];
}

/** Undefined if the word has no meaning of its own. */
export function explanationOf(word: string): string | undefined {
  const name = functionNamed(word);
  const entry = name ? functionEntry(name) : WORDS.get(isPi(canonicalName(word)) ? 'pi' : word === 'E' ? 'e' : word);
  return entry && `${entry[0]}\n\n${codeBlock(entry[1])}`;
}
