import type { Workspace } from '../../workspace/workspace';
import type { WorkerPool } from '../workers/worker-pool';
import type { Importer } from './importer';
import type { ServiceOptions } from './service-options';
import type { Supervisor } from './supervisor';

/** What the handlers work with. They touch rows here, and leave all that grows with a graph to workers. */
export interface Parts {
  readonly options: ServiceOptions;
  readonly workspace: Workspace;
  readonly workers: WorkerPool;
  readonly supervisor: Supervisor;
  readonly importer: Importer;
  /** Gives back, in the background, the space of what was deleted or left half-written. */
  readonly tidy: () => void;
}
