import type { RunId } from './common';
import type { RunProgress } from './runs';

/** What the native menu asks the window to do. */
export type MenuCommand =
  | 'new-workspace'
  | 'open-workspace'
  | 'save-copy'
  | 'close-workspace'
  | 'open-sample'
  | 'import'
  | 'import-folder'
  | 'export'
  | 'new-run'
  | 'find'
  | 'show-graph'
  | 'show-history'
  | 'show-compare'
  | 'show-concepts';

export type ProgressEvent =
  | { type: 'run-progress'; progress: RunProgress }
  | { type: 'import-progress' | 'backtest-progress'; phase: string; fraction: number | null };

export type AppEvent =
  /** `app.state` has a new answer. If another workspace is open, all that was read is stale. */
  | { type: 'app-changed' }
  | { type: 'graphs-changed' }
  /** A run was added, removed or edited, changed status, or stored an anchor set. */
  | { type: 'runs-changed' }
  /** An answer was recorded, or the do-not-contact list changed. */
  | { type: 'consents-changed' }
  | ProgressEvent
  | { type: 'show-run'; run: RunId }
  | { type: 'menu'; command: MenuCommand };
