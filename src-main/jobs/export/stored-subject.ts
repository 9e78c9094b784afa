import type { LoadedAnchorSet, LoadedRun } from '../query-context';
import type { ExportSubject, Scene } from './subject';

export function storedScene({
  graphSummary,
  network,
  coreness,
  campaign,
  summary,
}: LoadedRun): Scene {
  const { costColumn, valueColumn } = summary;
  return { source: graphSummary, network, coreness, campaign, costColumn, valueColumn };
}

export function storedSubject({ summary, solution, run }: LoadedAnchorSet): ExportSubject {
  return {
    ...storedScene(run),
    anchors: solution.anchors,
    run: run.summary,
    whatIf: summary.origin === 'what-if' ? summary.name : null,
  };
}
