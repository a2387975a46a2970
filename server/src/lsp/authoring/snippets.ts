/** Templates for statements and clauses, in the snippet syntax of the protocol. */
import { range } from '../../algebra/arrays';
import type { Definition } from '../../language/statement';

export interface Snippet {
  /** Starts with the keyword. */
  readonly label: string;
  readonly template: string;
}

const DEFINITIONS: readonly Snippet[] = [
  { label: 'surface', template: 'surface ${1:name}(${2:s}, ${3:t}) = (${4:$2}, ${5:$3}, ${6:$2 $3})' },
  {
    label: 'surface (homogeneous)',
    template: 'surface ${1:name}(s, t) = (${2:2s} : ${3:2t} : ${4:1 - s^2 - t^2} : ${5:1 + s^2 + t^2})',
  },
  {
    label: 'surface (of revolution)',
    template: 'surface ${1:name}(u, v) = ((${2:2 + cos(v)}) cos(u), ($2) sin(u), ${3:sin(v)})',
  },
  {
    label: 'surface (Bézier)',
    template:
      'surface ${1:name}(s, t) = bezier [\n  [(${2:0, 0, 0}), (${3:0, 1, 0})],\n  [(${4:1, 0, 0}), (${5:1, 1, 1})]\n]',
  },
  { label: 'curve', template: 'curve ${1:name}(${2:t}) = (${3:$2}, ${4:$2^2})' },
  { label: 'curve (Bézier)', template: 'curve ${1:name}(t) = bezier [(${2:0, 0}), (${3:1, 2}), (${4:2, 0})]' },
  { label: 'implicit', template: 'implicit ${1:name}: ${2:x^2 + y^2 + z^2} = ${3:1}' },
  { label: 'let', template: 'let ${1:k} = ${2:1}' },
  { label: 'param', template: 'param ${1:R} = ${2:1}' },
];

/** The claims are about the given item, which is the nearest above. */
export function statementSnippets(subject: Definition | undefined): Snippet[] {
  if (!subject) return [...DEFINITIONS];
  const name = `\${1:${subject.name}}`;
  const parameters = subject.meaning?.kind === 'map' ? subject.meaning.parameters : [];
  const sides =
    parameters.length > 0
      ? parameters.map((p) => p.substitution?.text ?? p.name)
      : subject.parameters.map((p) => p.text);
  const formulas = sides.map((side, i) => `${side} = \${${i + 2}:${'xyz'[i] ?? 'x'}}`);
  const dimension = subject.meaning?.kind === 'map' ? subject.meaning.coordinates.length - 1 : 3;
  const planes = range(dimension).map(
    (i) =>
      `(\${${i + 2}:${range(dimension + 1)
        .map((j) => (i === j ? 1 : 0))
        .join(', ')}})`,
  );
  return [
    ...DEFINITIONS,
    { label: 'equation', template: `equation ${name}: \${2:x} = \${3:0}` },
    { label: 'inverse', template: `inverse ${name}: ${formulas.join(', ')}` },
    { label: 'mubasis', template: `mubasis ${name}: ${planes.join(', ')}` },
  ];
}

export function rangeSnippet(parameters: readonly string[]): Snippet {
  const ranges = parameters.map((name, i) => `${name} in [\${${2 * i + 1}:0}, \${${2 * i + 2}:1}]`);
  return { label: 'for', template: `for ${ranges.join(', ')}` };
}

export function bezierSnippet(arity: number): Snippet {
  return {
    label: 'bezier',
    template: arity === 1 ? 'bezier [($1), ($2)]' : 'bezier [\n  [($1), ($2)],\n  [($3), ($4)]\n]',
  };
}
