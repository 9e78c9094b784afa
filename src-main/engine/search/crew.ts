/** Carries out trials: on threads of their own, or on this one with the same outcomes. */
import type { Worker } from 'node:worker_threads';
import { startThreads, type Threads } from '../basics/threads';
import type { Work } from '../basics/work';
import type { Arena } from './arena';
import { TrialRunner, type Outcome, type Plan } from './trial';

export interface Crew {
  /** Says that the outcome will be asked for. */
  assign(plan: Plan): void;
  outcomeOf(plan: Plan): Work<Outcome>;
  close(): Promise<void>;
}

export function hireCrew(arena: Arena, { count, entry }: Threads): Crew {
  if (count > 1 && entry !== null) return new ThreadCrew(arena, count, entry);
  const runner = new TrialRunner(arena);
  return { assign: () => {}, outcomeOf: (plan) => runner.run(plan), close: async () => {} };
}

class ThreadCrew implements Crew {
  private readonly threads: Worker[];
  private readonly idle: Worker[];
  private readonly waiting: Plan[] = [];
  private readonly outcomes = new Map<Plan, Outcome>();
  private failure: Error | null = null;
  private wake = (): void => {};

  constructor(arena: Arena, count: number, entry: string) {
    this.threads = startThreads(entry, count, { arena }).map((thread) =>
      thread.on('error', (error: Error) => {
        this.failure = error;
        this.wake();
      }),
    );
    this.idle = [...this.threads];
  }

  assign(plan: Plan): void {
    const thread = this.idle.pop();
    if (thread) this.give(thread, plan);
    else this.waiting.push(plan);
  }

  *outcomeOf(plan: Plan): Work<Outcome> {
    for (;;) {
      if (this.failure) throw this.failure;
      const outcome = this.outcomes.get(plan);
      this.outcomes.delete(plan);
      if (outcome) return outcome;
      yield new Promise((resolve) => (this.wake = resolve));
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.terminate()));
  }

  private give(thread: Worker, plan: Plan): void {
    thread.once('message', (outcome: Outcome) => {
      this.outcomes.set(plan, outcome);
      const next = this.waiting.shift();
      if (next) this.give(thread, next);
      else this.idle.push(thread);
      this.wake();
    });
    thread.postMessage(plan);
  }
}
