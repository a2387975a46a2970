const SMALL = 'αβγδεζηθικλμνξοπρστυφχψω';
const NAMES = (
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi ' +
  'psi omega'
).split(' ');

/** Each Greek letter with its name: α is alpha, and Γ is Gamma. */
export const GREEK_NAMES: ReadonlyMap<string, string> = new Map(
  NAMES.flatMap((name, i) => [
    [SMALL[i], name],
    [SMALL[i].toUpperCase(), name[0].toUpperCase() + name.slice(1)],
  ]),
);
