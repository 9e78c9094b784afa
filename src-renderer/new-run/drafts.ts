import { useMemo } from 'react';
import type { GraphSummary, RunDetail } from '../../src-shared/api';
import { createPerGraph } from '../state/app-state';
import { usualCores } from '../state/commands';
import { changed, draftLike, freshDraft, type Change, type Draft } from './draft';

const useDrafts = createPerGraph<Draft>();

function fresh(graph: GraphSummary): Draft {
  return freshDraft(graph, usualCores());
}

function current(graph: GraphSummary): Draft {
  return useDrafts.getState()[graph.id] ?? fresh(graph);
}

export function useDraft(graph: GraphSummary): Draft {
  const draft = useDrafts((drafts) => drafts[graph.id]);
  return useMemo(() => draft ?? fresh(graph), [draft, graph]);
}

export function changeDraft(graph: GraphSummary, change: Change<Draft>): void {
  useDrafts.setState({ [graph.id]: changed(current(graph), change) });
}

export function resetDraft(graph: GraphSummary, like?: Pick<RunDetail, 'settings' | 'plan'>): void {
  changeDraft(graph, like ? draftLike(like, fresh(graph)) : fresh(graph));
}
