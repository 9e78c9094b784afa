/** What the service and its workers say to each other. Graphs never travel this way. */
import type { JobName, WorkerSetup } from './jobs';

/** A process that runs `worker-entry.ts`. */
export interface WorkerProcess {
  send(message: ToWorker): void;
  onMessage(listener: (message: FromWorker) => void): void;
  onExit(listener: (code: number) => void): void;
  kill(): void;
}

export type ToWorker =
  | { type: 'call'; call: number; setup: WorkerSetup; job: JobName; request: unknown }
  /** Asks a run to save and answer. */
  | { type: 'pause' };

export interface Failure {
  /** Whether it was an `InputError`. */
  mendable: boolean;
  name: string;
  message: string;
  code?: string;
  stack?: string;
}

export const OUT_OF_MEMORY = 'There is not enough free memory. Close other programs and try again.';

export type FromWorker =
  | { type: 'progress'; call: number; progress: unknown }
  | { type: 'reply'; call: number; reply: unknown }
  | { type: 'failure'; call: number; failure: Failure }
  /** A failure outside any call, after which the process is not to be trusted. */
  | { type: 'crash'; failure: Failure };
