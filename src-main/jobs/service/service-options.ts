import type { AppEvent } from '../../../src-shared/api/events';
import type { RunSummary } from '../../../src-shared/api/runs';
import type { WorkerProcess, WorkerRole } from '../link';

/** What the service needs from its host. */
export interface ServiceOptions {
  path: string;
  create: boolean;
  spawn: (role: WorkerRole) => WorkerProcess;
  threadEntry: string;
  sampleFolder: string;
  /** The path behind a file handle. */
  resolveFile: (handle: string) => string;
  emit: (event: AppEvent) => void;
  /** For a run that stopped without being asked to. */
  onRunEnded: (run: RunSummary) => void;
  /** The line never has a name, an id or a cell. The error's message may, and must be left out. */
  log: (line: string, error?: Error) => void;
}
