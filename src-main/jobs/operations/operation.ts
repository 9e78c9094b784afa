/** An operation is a thing that the window can ask for: what it takes, where it runs, and what it does. */
import type { BirpcReturn } from 'birpc';
import type { z } from 'zod';
import type { RunId } from '../../../src-shared/api';
import type { Machine } from '../../campaign/problem/machine';
import type { QueryContext } from '../../campaign/stored/query-context';
import type { RunOutcome } from '../../workspace/run-states';
import type { Workspace } from '../../workspace/workspace';
import type { MainCalls, WatchedRole, WorkerRole } from '../link';

export interface Operation<Request, Place, Context, Reply> {
  readonly schema: z.ZodType<Request>;
  readonly place: Place;
  readonly handle: (request: Request, context: Context) => Reply | Promise<Reply>;
}

/** Where the place depends on how much work a request is. */
type Placement<Request> = WorkerRole | ((request: Request, workspace: Workspace) => WorkerRole);

export interface MainContext {
  readonly workspace: Workspace;
  /** Stops those of the runs that this process has queued or is running, and waits for it. */
  readonly halt: (runs: readonly RunId[], outcome: RunOutcome) => Promise<void>;
  readonly cancel: (role: WorkerRole) => Promise<void>;
}

export interface WorkerContext {
  readonly workspace: Workspace;
  /** Keeps a graph loaded from one request to the next. */
  readonly context: QueryContext;
  readonly machine: Machine;
  readonly main: BirpcReturn<MainCalls>;
}

/** For what touches a few rows. All that grows with a graph is a worker's. */
export function inMain<Request, Reply>(
  schema: z.ZodType<Request>,
  handle: (request: Request, context: MainContext) => Reply | Promise<Reply>,
): Operation<Request, 'main', MainContext, Reply> {
  return { schema, place: 'main', handle };
}

/** The handler imports its code when it runs, so that a worker starts quickly and the main process loads none. */
export function inWorker<Request, Reply>(
  place: Placement<NoInfer<Request>>,
  schema: z.ZodType<Request>,
  handle: (request: Request, context: WorkerContext) => Reply | Promise<Reply>,
): Operation<Request, Placement<Request>, WorkerContext, Reply> {
  return { schema, place, handle };
}

/** It is cancelled by ending its worker, and its reply is then null. */
export function cancellable<Request, Reply>(
  role: WatchedRole,
  schema: z.ZodType<Request>,
  handle: (request: Request, context: WorkerContext) => Promise<Reply>,
): Operation<Request, Placement<Request>, WorkerContext, Reply | null> {
  return inWorker(role, schema, handle);
}

/** What a table of operations takes and gives, by name. */
export type Signatures<Table> = {
  [Name in keyof Table]: Table[Name] extends Operation<infer Request, unknown, never, infer Reply>
    ? { request: Request; reply: Reply }
    : never;
};

export type PlacedOperation<Request, Reply> =
  | Operation<Request, 'main', MainContext, Reply>
  | Operation<Request, Placement<Request>, WorkerContext, Reply>;
