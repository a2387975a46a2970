import { Analyzer, type Question } from '../analysis/analyzer';
import { DEFAULT_BUDGET } from '../analysis/budget';
import type { Findings } from '../analysis/facts';
import { inThreadFirst } from '../analysis/in-thread';
import type { ImplicitMethod } from '../analysis/job';
import { coresToUse, workerScript } from '../analysis/threads';
import { WorkerPool } from '../analysis/worker-pool';
import { describeQuestion } from '../presentation/words';
import { ProgressLine } from './progress-line';

export interface ComputeOptions {
  readonly timeBudget?: number;
  readonly memoryBudget?: number;
  readonly method?: ImplicitMethod;
}

/** Nobody waits for a hover here, so dear facts are computed like the rest. */
export async function answerAll(questions: readonly Question[], options: ComputeOptions): Promise<Findings> {
  const budget = {
    seconds: options.timeBudget ?? DEFAULT_BUDGET.seconds,
    megabytes: options.memoryBudget ?? DEFAULT_BUDGET.megabytes,
  };
  const pool = new WorkerPool({ script: workerScript(), threads: coresToUse(), heavyThreads: coresToUse(), budget });
  const line = new ProgressLine();
  const analyzer = new Analyzer(
    inThreadFirst(pool, budget.seconds),
    {
      changed: () => undefined,
      progress: (question, step) => line.show(describeQuestion(question) + (step ? `, ${step}` : '')),
    },
    options.method,
  );
  try {
    await analyzer.request(questions, true);
    return analyzer;
  } finally {
    line.clear();
    pool.dispose();
  }
}
