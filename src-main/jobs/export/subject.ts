import type { GraphSummary } from '../../../src-shared/api/graphs';
import type { RunSummary } from '../../../src-shared/api/runs';
import type { Campaign } from '../../../src-shared/campaign';
import type { Vertex } from '../../../src-shared/graph';
import type { Network } from '../../../src-shared/network';
import type { Setting } from '../../engine/problem/problem';

/** A graph with the campaign that is planned on it. */
export interface Scene {
  source: Pick<GraphSummary, 'name' | 'synthetic' | 'report'>;
  network: Network;
  /** Without anchors. */
  coreness: Int32Array;
  campaign: Campaign;
  costColumn: string | null;
  valueColumn: string | null;
}

export type RunFacts = Partial<Pick<RunSummary, 'name' | 'notes'>> &
  Pick<RunSummary, 'status' | 'settings' | 'seconds' | 'ending' | 'baseline' | 'remark'>;

/** A list of anchors with all that it is read against. It need not be stored. */
export interface ExportSubject extends Scene {
  anchors: readonly Vertex[];
  /** Null for a list that was only given. */
  run: RunFacts | null;
  /** The list's name, if it was edited by hand from one of the run's. */
  whatIf?: string | null;
}

export function settingOf({ network, coreness, campaign }: Scene): Setting {
  return { graph: network.graph, coreness, campaign };
}
