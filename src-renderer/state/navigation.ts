import { useMemo } from 'react';
import * as z from 'zod/mini';
import { create } from 'zustand';
import type { GraphId, GraphSummary, PickedFile, RunId, RunSummary } from '../../src-shared/api';
import type { ImportOptions } from '../../src-shared/imports';
import { useImportProgress } from './progress';
import { call, useReply } from './requests';
import { toastError } from './toasts';

const id = z.int();

const screen = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('welcome') }),
  z.object({ kind: z.literal('graph'), graph: id }),
  /** `like` is the run whose settings the form starts from. */
  z.object({ kind: z.literal('new-run'), graph: id, like: z.optional(id) }),
  z.object({ kind: z.literal('watch'), graph: id }),
  z.object({ kind: z.literal('history'), graph: id }),
  z.object({ kind: z.literal('compare'), graph: id, runs: z.array(id) }),
  /** `run` is of this graph, or of one that it is the update of. */
  z.object({ kind: z.literal('follow-up'), graph: id, run: z.optional(id) }),
  z.object({ kind: z.literal('backtest'), graph: id }),
  /** By the run that it was launched from. */
  z.object({ kind: z.literal('campaign'), run: id }),
  /** `start` is the list to show, if not the whole of the run's best. */
  z.object({
    kind: z.literal('run'),
    run: id,
    start: z.optional(z.object({ set: id, size: z.int() })),
  }),
]);

export type Screen = z.infer<typeof screen>;

export const WELCOME: Screen = { kind: 'welcome' };

/** Another version of the app may have written it, so anything unknown leads to the welcome. */
export function parseScreen(remembered: string | null): Screen {
  try {
    return screen.parse(JSON.parse(remembered ?? ''));
  } catch {
    return WELCOME;
  }
}

export const useScreen = create<Screen>(() => WELCOME);

/** With a run, a member has the name and the columns that it shows. */
export interface MemberAddress {
  graph: GraphId;
  run?: RunId;
  id: string;
}

/** The members whose pages lie over the screen, the latest on top. The screen stays as it was. */
export const useMemberPages = create<MemberAddress[]>(() => []);

export function openMemberPage(member: MemberAddress): void {
  useMemberPages.setState((pages) => [...pages, member], true);
}

export function closeMemberPage(): void {
  useMemberPages.setState((pages) => pages.slice(0, -1), true);
}

export function navigate(screen: Screen): void {
  useMemberPages.setState([], true);
  useScreen.setState(screen, true);
  call('app.rememberScreen', { screen: JSON.stringify(screen) }).catch(toastError);
}

export function restoreScreen(remembered: string | null): void {
  useMemberPages.setState([], true);
  useScreen.setState(parseScreen(remembered), true);
}

/** The dialogs that a menu or a drop can open over any screen. */
type AppDialog =
  | { kind: 'import'; file: PickedFile; recipe?: ImportOptions; name?: string }
  | { kind: 'update'; file: PickedFile; graph: GraphId; run?: RunId }
  | { kind: 'join'; file: PickedFile; graph: GraphId }
  | { kind: 'answers'; file: PickedFile; run: RunId }
  | { kind: 'concepts' };

export const useDialog = create<AppDialog | null>(() => null);

/** An import's dialog is never replaced, since it holds the only way to cancel it. */
export function openDialog(dialog: AppDialog): void {
  if (useImportProgress.getState()) toastError('Wait for the import to end, or cancel it.');
  else useDialog.setState(dialog, true);
}

export function closeDialog(): void {
  useDialog.setState(null, true);
}

export function useGraph(graph: GraphId | null): GraphSummary | undefined {
  return useReply('graphs.list', {}).data?.find(({ id }) => id === graph);
}

/** Newest first; undefined until they are read. */
export function useRuns(graph: GraphId): RunSummary[] | undefined {
  const { data } = useReply('runs.list', {});
  return useMemo(() => data?.filter((run) => run.graph === graph), [data, graph]);
}

/** The graph that the screen is about; on the welcome screen, the first. */
export function useCurrentGraph(): GraphSummary | undefined {
  const screen = useScreen();
  const graphs = useReply('graphs.list', {}).data;
  const runs = useReply('runs.list', {}).data;
  if (screen.kind === 'welcome') return graphs?.at(0);
  const graph = 'graph' in screen ? screen.graph : runs?.find(({ id }) => id === screen.run)?.graph;
  return graphs?.find(({ id }) => id === graph);
}

/** Whether `later` is an update of `earlier`, directly or through others. */
export function descendsFrom(
  later: GraphSummary,
  earlier: GraphId,
  graphs: readonly GraphSummary[],
): boolean {
  const previous = graphs.find(({ id }) => id === later.previous && id < later.id);
  return (
    previous !== undefined && (previous.id === earlier || descendsFrom(previous, earlier, graphs))
  );
}
