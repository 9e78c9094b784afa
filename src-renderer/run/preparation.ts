/** Loading a graph and the drawing library takes about a second, which is better spent before the click. */
import { useEffect } from 'react';
import type { AnchorSetId, RunId } from '../../src-shared/api';
import { onDemand } from '../components/on-demand';
import { useCurrentGraph, useScreen } from '../state/navigation';
import { isIdle } from '../state/progress';
import { askAhead, useReply } from '../state/requests';

export const Workbench = onDemand(async () => (await import('./workbench')).Workbench);

/** A larger graph takes too much time and memory to be loaded unasked. */
const MOST_EDGES = 5_000_000;

let drawing: Promise<void> | undefined;

/** While the window is idle, gets ready for the run on screen, or else the graph's latest. */
export function usePreparedRun(): void {
  const screen = useScreen();
  const graph = useCurrentGraph();
  const run = useReply('runs.list', {}).data?.find((one) =>
    screen.kind === 'run' ? one.id === screen.run : one.graph === graph?.id,
  );
  const isDue = run && graph && graph.edges <= MOST_EDGES && isIdle(run);
  const [id, anchorSet] = [run?.id, isDue ? run.best?.id : undefined];

  useEffect(() => {
    if (id === undefined) return undefined;
    const idle = requestIdleCallback(() => {
      // Whatever fails here fails again on the run's screen, which says why.
      void Promise.allSettled([
        (drawing ??= prepareDrawing()),
        anchorSet && askForList(id, anchorSet),
      ]);
    });
    return () => cancelIdleCallback(idle);
  }, [id, anchorSet]);
}

async function prepareDrawing(): Promise<void> {
  await Workbench.preload();
  await (await import('./dominoes/rehearsal')).rehearsePictures();
}

async function askForList(run: RunId, anchorSet: AnchorSetId): Promise<void> {
  await askAhead('runs.get', { run });
  const { size, anchors } = await askAhead('anchorSets.get', { anchorSet });
  await askAhead('insights.anchors', { anchorSet, size });
  if (size > 0) await askAhead('insights.dominoes', { anchorSet, size, anchor: anchors[0] });
}
