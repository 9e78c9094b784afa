import type { ReactNode } from 'react';
import type { RunSummary } from '../../src-shared/api/runs';
import { ProgressBar } from '../components/progress-bar';
import { lookOf } from '../components/status-badge';
import { shortGainOf } from '../run/sentences';
import { useRunProgress } from '../state/progress';
import { useReply } from '../state/requests';
import { useCurrentGraph } from '../state/workspace';
import { ScreenLink } from './sidebar-button';

const SHOWN = 6;

/** The current graph's newest runs, and whatever is running anywhere in the workspace. */
export function LatestRuns(): ReactNode {
  const graph = useCurrentGraph()?.id;
  const runs = useReply('runs.list', {}).data ?? [];
  const newest = runs.filter((run) => run.graph === graph).slice(0, SHOWN);
  const shown = runs.filter((run) => run.status === 'running' || newest.includes(run));
  if (shown.length === 0) return null;
  return (
    <div role="group" aria-label="Latest runs">
      <div className="sidebar-heading">
        Latest runs <span>Gain</span>
      </div>
      {shown.map((run) => (
        <RunLink key={run.id} run={run} />
      ))}
    </div>
  );
}

function RunLink({ run }: { run: RunSummary }): ReactNode {
  const progress = useRunProgress(run);
  const { icon, color } = lookOf(run);
  return (
    <ScreenLink
      icon={icon}
      iconColor={`var(--${color}-11)`}
      title={run.name}
      note={run.best ? shortGainOf(run.best) : undefined}
      to={{ kind: 'run', run: run.id }}
    >
      {progress && (
        <span className="sidebar-progress" aria-hidden>
          <ProgressBar label={progress.phase} fraction={progress.fraction} />
        </span>
      )}
    </ScreenLink>
  );
}
