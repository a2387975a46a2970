/** For a command that has nothing else to do: small jobs are over sooner than a worker starts. */
import { Script } from 'node:vm';
import type { TaskRunner } from './analyzer';
import type { Outcome } from './job';
import { solve } from './solve';
import type { Task } from './worker-pool';

/** Too short for memory to matter. What is left after it goes to the workers, with their budgets. */
const SLICE_MS = 500;

/** With more work than this, more cores gain more than starting them costs. */
const START_WITHIN_MS = 100;

/** A script's timeout is the one way to interrupt code on this thread. */
function solveWithin(task: Task, milliseconds: number): Outcome | undefined {
  const hook = Symbol.for('musurf.solve');
  Object.assign(globalThis, { [hook]: () => solve(task.job, task.asked) });
  try {
    return new Script(`globalThis[Symbol.for('musurf.solve')]()`).runInThisContext({
      timeout: milliseconds,
    }) as Outcome;
  } catch {
    return undefined;
  }
}

export function inThreadFirst(workers: TaskRunner, budgetSeconds: number): TaskRunner {
  const slice = Math.ceil(Math.min(SLICE_MS, budgetSeconds * 1000));
  // An interrupted job may leave this thread's engine in any state, so it is the last one to run here.
  let usable = true;
  return {
    withdraw: (tasks) => workers.withdraw(tasks),
    submit: (tasks) => {
      const start = Date.now();
      let done = 0;
      for (const task of tasks) {
        if (!usable || task.heavy || Date.now() - start > START_WITHIN_MS) break;
        const outcome = solveWithin(task, slice);
        usable = outcome !== undefined;
        if (!outcome) break;
        task.onDone(outcome);
        done++;
      }
      if (done < tasks.length) workers.submit(tasks.slice(done));
    },
  };
}
