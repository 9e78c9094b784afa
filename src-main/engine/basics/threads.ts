import type { Work } from './work';

/** The threads that a piece of work may use. */
export interface Threads {
  /** With the present one. */
  readonly count: number;
  /** The built `thread-entry.ts`. Null keeps all work on this thread, with the same results. */
  readonly entry: string | null;
}

/** A result depends on nothing but its task. */
export type TaskRunner<Task, Result> = (task: Task) => Work<Result>;
