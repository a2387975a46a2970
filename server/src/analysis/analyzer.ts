/** Knows what has been computed, by the content of items and claims, and has the rest computed when asked. */
import type { Claim, Item } from '../language/model';
import { costOf, LIGHT_COST } from './cost';
import { FACTS_OF_KIND, type FactName, type FactState, type Findings, type ItemFacts, type Verdict } from './facts';
import { factJob, type ImplicitMethod, type Job, type Outcome } from './job';
import type { Task } from './worker-pool';

export type Question = { readonly item: Item; readonly fact: FactName } | { readonly claim: Claim };

export interface TaskRunner {
  submit(tasks: readonly Task[]): void;
  withdraw(tasks: readonly Task[]): void;
}

export interface AnalyzerEvents {
  /** A state of the item or claim with this key has changed. */
  changed(key: string): void;
  /** Long work goes on; `settled` resolves when it is over, however it ends. */
  progress(question: Question, step: string | undefined, settled: Promise<void>): void;
}

interface Pending {
  readonly task: Task;
  readonly settled: Promise<void>;
  readonly settle: () => void;
}

interface Entry {
  readonly states: Partial<Record<Job['question'], FactState<unknown>>>;
  readonly pending: Map<Job['question'], Pending>;
}

/** Results that no open file needs are kept for a while, so that an undo costs nothing. */
const UNUSED_ENTRIES_KEPT = 64;

function keyOf(question: Question): string {
  return 'claim' in question ? question.claim.key : question.item.key;
}

function slotOf(question: Question): Job['question'] {
  return 'claim' in question ? 'verdict' : question.fact;
}

/** Of the given facts, those that the item can have. */
export function questionsAbout(item: Item, facts: readonly FactName[] = FACTS_OF_KIND[item.kind]): Question[] {
  return FACTS_OF_KIND[item.kind].filter((fact) => facts.includes(fact)).map((fact) => ({ item, fact }));
}

export class Analyzer implements Findings {
  private readonly entries = new Map<string, Entry>();

  constructor(
    private readonly runner: TaskRunner,
    private readonly events: AnalyzerEvents,
    private readonly method: ImplicitMethod = 'default',
  ) {}

  factsOf(item: Item): ItemFacts {
    return { ...this.entries.get(item.key)?.states } as ItemFacts;
  }

  verdictOf(claim: Claim): FactState<Verdict> | undefined {
    return this.entries.get(claim.key)?.states.verdict as FactState<Verdict> | undefined;
  }

  /**
   * Computes what is missing, cheapest first, and resolves when nothing of it is pending. What the user has `asked`
   * for by name is computed even if it is dear or was interrupted before. Claims are never merely offered.
   */
  async request(questions: readonly Question[], asked: boolean): Promise<void> {
    const pending = questions.flatMap((question) => this.open(question, asked) ?? []);
    const byCost = [...new Set(pending)].map(({ task }) => ({ task, cost: costOf(task.job) }));
    this.runner.submit(byCost.sort((a, b) => a.cost - b.cost).map(({ task }) => task));
    await Promise.all(pending.map(({ settled }) => settled));
  }

  /** What had hardly begun is as if never asked for, so the next save takes it up again. */
  cancel(questions: readonly Question[]): void {
    const cancelled: Outcome = { status: 'failed', reason: 'it was cancelled', interrupted: 'byUser' };
    const tasks = questions.flatMap((question) => {
      const [key, slot] = [keyOf(question), slotOf(question)];
      return this.close(key, slot, this.isLong(key, slot) ? cancelled : undefined) ?? [];
    });
    this.runner.withdraw(tasks);
  }

  /** The one place where stale work stops: whatever is not about one of these keys. */
  retain(keys: ReadonlySet<string>): void {
    const unused = [...this.entries].filter(([key]) => !keys.has(key));
    const stale = unused.flatMap(([key, { pending }]) =>
      [...pending.keys()].flatMap((slot) => this.close(key, slot, undefined) ?? []),
    );
    for (const [key] of unused.slice(0, -UNUSED_ENTRIES_KEPT)) this.entries.delete(key);
    if (stale.length > 0) this.runner.withdraw(stale);
  }

  private open(question: Question, asked: boolean): Pending | undefined {
    const [key, slot] = [keyOf(question), slotOf(question)];
    const entry: Entry = this.entries.get(key) ?? { states: {}, pending: new Map() };
    this.entries.set(key, entry);
    const known = entry.pending.get(slot);
    if (known) {
      known.task.asked ||= asked;
      return known;
    }
    const state = entry.states[slot];
    const again = asked && (state?.status === 'offered' || (state?.status === 'failed' && state.interrupted));
    if (state && !again) return undefined;
    const pending = this.start(question, asked);
    entry.states[slot] = { status: 'pending' };
    entry.pending.set(slot, pending);
    this.events.changed(key);
    return pending;
  }

  private start(question: Question, asked: boolean): Pending {
    const job: Job =
      'claim' in question
        ? { question: 'verdict', claim: question.claim }
        : factJob(question.item, question.fact, this.method);
    let settle = (): void => undefined;
    const settled = new Promise<void>((resolve) => (settle = resolve));
    const task: Task = {
      job,
      subject: keyOf(question),
      asked: asked || 'claim' in question,
      heavy: costOf(job) > LIGHT_COST,
      onProgress: (step) => {
        this.markLong(keyOf(question), job.question);
        this.events.progress(question, step, settled);
      },
      onDone: (outcome) => this.close(keyOf(question), job.question, outcome),
    };
    return { task, settled, settle };
  }

  private isLong(key: string, slot: Job['question']): boolean {
    const state = this.entries.get(key)?.states[slot];
    return state?.status === 'pending' && state.long === true;
  }

  private markLong(key: string, slot: Job['question']): void {
    const entry = this.entries.get(key);
    if (!entry?.pending.has(slot) || this.isLong(key, slot)) return;
    entry.states[slot] = { status: 'pending', long: true };
    this.events.changed(key);
  }

  /** Ends what is pending in a slot, if anything is, and gives its task. */
  private close(key: string, slot: Job['question'], outcome: Outcome | undefined): Task | undefined {
    const entry = this.entries.get(key);
    const pending = entry?.pending.get(slot);
    if (!entry || !pending) return undefined;
    entry.pending.delete(slot);
    entry.states[slot] = outcome;
    pending.settle();
    this.events.changed(key);
    return pending.task;
  }
}
