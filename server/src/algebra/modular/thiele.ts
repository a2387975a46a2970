import type { Random } from '../random';
import type { PrimeField } from './prime-field';

interface ThieleFraction {
  /** Where the function was sampled. Numerator and denominator have degree at most half their number. */
  readonly nodes: readonly number[];
  /** The denominator in lowest terms, up to one constant factor. */
  denominatorAt(x: number): number;
}

/**
 * Finds a rational function in one variable from its values at random nodes, as Thiele's continued fraction
 * a₀ + (x − x₀)/(a₁ + (x − x₁)/(a₂ + …)), which grows until it predicts the next value.
 */
export function thieleFraction(field: PrimeField, valueAt: (x: number) => number, random: Random): ThieleFraction {
  const nodes: number[] = [];
  const terms: number[] = [];
  for (;;) {
    const x = random(field.p);
    if (nodes.includes(x)) continue;
    let top = valueAt(x);
    let bottom = 1;
    for (let i = 0; i < nodes.length; i++) {
      [top, bottom] = [field.mul(field.sub(x, nodes[i]), bottom), field.reduce(top - terms[i] * bottom)];
    }
    if (bottom === 0) break;
    nodes.push(x);
    terms.push(field.div(top, bottom));
  }
  const denominatorAt = (x: number): number => {
    let [before, value] = [0, 1];
    for (let i = 1; i < nodes.length; i++) {
      [before, value] = [value, field.add(field.mul(terms[i], value), field.mul(field.sub(x, nodes[i - 1]), before))];
    }
    return value;
  };
  return { nodes, denominatorAt };
}
