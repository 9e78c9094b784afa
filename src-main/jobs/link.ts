/** How the main process and a worker call each other. Graphs never travel this way. */
import { createBirpc, type BirpcOptions, type BirpcReturn } from 'birpc';
import type { ProgressEvent, RunId } from '../../src-shared/api';
import { InputError, messageOf } from '../../src-shared/errors';
import type { Owner } from '../workspace/owners';

/** What a worker is for. The one for queries is shared, and any other serves one request. */
export type WorkerRole =
  WatchedRole | 'run' | 'query' | 'sampling' | 'preview' | 'export' | 'housekeeping';

/** Work that the user watches, and can cancel. */
export const WATCHED_ROLES = ['import', 'backtest'] as const;
export type WatchedRole = (typeof WATCHED_ROLES)[number];

export interface WorkerSetup {
  /** The workspace's file. */
  path: string;
  threadEntry: string;
  sampleFolder: string;
}

/** What a worker can ask of the main process. */
export interface MainCalls {
  setup(): WorkerSetup;
  /** The path behind a file handle. */
  pathOf(handle: string): string;
  /** The runs that a worker makes or works on belong to the main process. */
  owner(): Owner;
  pause(runs: RunId[]): Promise<void>;
  log(line: string): void;
  report(progress: ProgressEvent): void;
}

export interface CrashCall {
  /** Of a failure outside any call, after which the process is not to be trusted. */
  crash(failure: Failure): void;
}

export interface Port {
  send(message: object): void;
  onMessage(listener: (message: object) => void): void;
}

/** A process that runs `worker-entry.ts`. */
export interface WorkerProcess extends Port {
  /** No script runs after a fatal error, so the runtime has to tell of it. */
  onFatal(listener: (failure: Failure) => void): void;
  onExit(listener: (code: number) => void): void;
  kill(): void;
}

/** An error as it travels. A copy of the error itself would lose its class and its code. */
export interface Failure {
  /** Whether it was an `InputError`. */
  mendable: boolean;
  name: string;
  message: string;
  code?: string;
  stack?: string;
}

export const OUT_OF_MEMORY = 'There is not enough free memory. Close other programs and try again.';

/** Offers the functions that `own` gives to the other side, and gives that side's. A call may take any time. */
export function link<Other extends object>(
  own: () => object | Promise<object>,
  port: Port,
  unanswered: (keyof Other)[] = [],
): BirpcReturn<Other> {
  const call = async (name: string, values: unknown[]): Promise<unknown> =>
    ((await own()) as Record<string, (...values: unknown[]) => unknown>)[name](...values);
  const options: BirpcOptions<Other> = {
    resolver:
      (name) =>
      (...values: unknown[]) =>
        call(name, values),
    post: (message: object) => port.send(message),
    on: (listener) => void port.onMessage(listener),
    // `e` is where the library puts the error of a call.
    serialize: (sent: { e?: unknown }) => ({ ...sent, e: sent.e && failureOf(sent.e) }),
    deserialize: (got: { e?: Failure }) => ({ ...got, e: got.e && errorOf(got.e) }),
    eventNames: unanswered,
    timeout: -1,
  };
  return createBirpc<Other>({}, options);
}

export function failureOf(error: unknown): Failure {
  const known: NodeJS.ErrnoException = error instanceof Error ? error : new Error(messageOf(error));
  const { name, message, code, stack } = known;
  if (name === 'RangeError' && /allocation failed|could not allocate/i.test(message)) {
    const advised = stack?.replace(message, OUT_OF_MEMORY);
    return { mendable: true, name, message: OUT_OF_MEMORY, stack: advised };
  }
  return { mendable: error instanceof InputError, name, message, code, stack };
}

export function errorOf({ mendable, message, ...details }: Failure): Error {
  return Object.assign(mendable ? new InputError(message) : new Error(message), details);
}
