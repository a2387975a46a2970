import { DEFAULT_BUDGET, LEAST_MEGABYTES, type Budget } from '../analysis/budget';

const RUN_MODES = ['onSave', 'onType', 'manual'] as const;

export interface Settings {
  readonly run: (typeof RUN_MODES)[number];
  readonly budget: Budget;
  readonly lenses: Readonly<Record<'headline' | 'compute' | 'preview' | 'copy', boolean>>;
}

function field(object: unknown, name: string): unknown {
  return typeof object === 'object' && object !== null ? (object as Record<string, unknown>)[name] : undefined;
}

function positive(value: unknown, fallback: number): number {
  return typeof value === 'number' && value > 0 ? value : fallback;
}

/** From the section `musurf` as a client sends it; whatever is missing or malformed has its default. */
export function readSettings(section: unknown): Settings {
  const lens = (name: string): boolean => field(field(section, 'lenses'), name) !== false;
  return {
    run: RUN_MODES.find((mode) => mode === field(section, 'run')) ?? 'onSave',
    budget: {
      seconds: positive(field(section, 'timeBudget'), DEFAULT_BUDGET.seconds),
      megabytes: Math.max(LEAST_MEGABYTES, positive(field(section, 'memoryBudget'), DEFAULT_BUDGET.megabytes)),
    },
    lenses: { headline: lens('headline'), compute: lens('compute'), preview: lens('preview'), copy: lens('copy') },
  };
}
