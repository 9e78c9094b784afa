import { Button } from '@radix-ui/themes';
import { Clock, ListX, Pause } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RunSummary } from '../../src-shared/api/runs';
import { EmptyState, Loading } from '../components/empty-state';
import { navigate } from '../state/navigation';
import { useRunProgress } from '../state/progress';
import { countOf } from '../text/format';

/** Why there are no anchors to show, and what to do about it. */
export function NoList({ run }: { run: RunSummary }): ReactNode {
  const chosen = useRunProgress(run)?.anchors ?? 0;
  switch (run.status) {
    case 'running':
      return (
        <Loading>
          Looking for anchors{chosen > 0 ? `: ${countOf(chosen, 'anchor')} so far` : '…'}
        </Loading>
      );
    case 'queued':
      return (
        <EmptyState icon={Clock} title="Waiting its turn">
          Runs work one at a time. This one starts when those before it finish or are paused.
        </EmptyState>
      );
    case 'paused':
      return (
        <EmptyState icon={Pause} title="Paused before its first list">
          Resume it to go on from where it was.
        </EmptyState>
      );
    case 'finished':
    case 'failed':
      return (
        <EmptyState
          icon={ListX}
          title="This run ended with no anchors"
          action={
            <Button onClick={() => navigate({ kind: 'new-run', graph: run.graph, like: run.id })}>
              Run again with changes
            </Button>
          }
        >
          Try more time, a larger budget, or fewer limits on who may be asked.
        </EmptyState>
      );
  }
}
