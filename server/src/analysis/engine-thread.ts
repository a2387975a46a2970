import { Worker } from 'node:worker_threads';
import { overMemory, type Budget } from './budget';
import type { FromWorker, Outcome, ToWorker } from './job';

export interface ThreadEvents {
  ready(): void;
  step(step: string): void;
  done(outcome: Outcome): void;
  /** The thread is gone. The reason completes "not computed, because …". */
  died(reason: string): void;
}

/** One worker, which runs a job at a time and says nothing more once it is stopped. */
export class EngineThread {
  private readonly worker: Worker;
  private stopped = false;

  constructor(script: string, budget: Budget, events: ThreadEvents) {
    this.worker = new Worker(script, { resourceLimits: { maxOldGenerationSizeMb: budget.megabytes } });
    const die = (reason: string): void => {
      if (this.stopped) return;
      this.stop();
      events.died(reason);
    };
    this.worker.on('message', (message: FromWorker) => {
      if (this.stopped) return;
      if ('ready' in message) events.ready();
      else if ('step' in message) events.step(message.step);
      else events.done(message.outcome);
    });
    this.worker.on('error', (error: NodeJS.ErrnoException) =>
      die(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? overMemory(budget) : `its worker crashed (${error.message})`),
    );
    this.worker.on('messageerror', (error) => die(`its result could not be read (${error.message})`));
    this.worker.on('exit', () => die('its worker stopped unexpectedly'));
  }

  run(message: ToWorker): void {
    this.worker.postMessage(message);
  }

  stop(): void {
    this.stopped = true;
    void this.worker.terminate();
  }
}
