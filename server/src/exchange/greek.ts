import { GREEK, greekLetter } from '../language/words';

/** Each Greek letter with its name: α is alpha, and Γ is Gamma. Σ is Sigma, which comes after Varsigma. */
export const GREEK_NAMES: ReadonlyMap<string, string> = new Map(
  GREEK.flatMap((name) => [name, name[0].toUpperCase() + name.slice(1)]).map((name) => [
    greekLetter(name) as string,
    name,
  ]),
);
