import type { ReactNode } from 'react';
import { ProgressBar } from '../components/progress-bar';
import { lookOf } from '../components/status-badge';
import { entriesOf, isComparison, screenOf, workingRunOf, type Entry } from '../state/entries';
import { useScreen } from '../state/navigation';
import { useRunProgress } from '../state/progress';
import { useReply } from '../state/requests';
import { useCurrentGraph } from '../state/workspace';
import { shortGainOf } from '../text/run-sentences';
import { ScreenLink } from './sidebar-button';

const SHOWN = 6;

/** The current graph's newest runs, and whatever is running anywhere in the workspace. */
export function LatestRuns(): ReactNode {
  const graph = useCurrentGraph()?.id;
  const entries = entriesOf(useReply('runs.list', {}).data ?? []);
  const newest = entries.filter((entry) => entry.graph === graph).slice(0, SHOWN);
  const shown = entries.filter((entry) => entry.status === 'running' || newest.includes(entry));
  if (shown.length === 0) return null;
  return (
    <div role="group" aria-label="Latest runs">
      <div className="sidebar-heading">
        Latest runs <span>Gain</span>
      </div>
      {shown.map((entry) => (
        <EntryLink key={entry.id} entry={entry} />
      ))}
    </div>
  );
}

function EntryLink({ entry }: { entry: Entry }): ReactNode {
  const progress = useRunProgress(workingRunOf(entry));
  const { icon, color } = lookOf(entry);
  const isShown = useScreen((screen) =>
    screen.kind === 'run'
      ? entry.runs.some(({ id }) => id === screen.run)
      : screen.kind === 'compare' &&
        isComparison(entry) &&
        entry.runs.every(({ id }) => screen.runs.includes(id)),
  );
  return (
    <ScreenLink
      icon={icon}
      iconColor={`var(--${color}-11)`}
      title={entry.name}
      note={entry.best ? shortGainOf(entry.best) : undefined}
      to={screenOf(entry)}
      isShown={isShown}
    >
      {progress && (
        <span className="sidebar-progress" aria-hidden>
          <ProgressBar label={progress.phase} fraction={progress.fraction} />
        </span>
      )}
    </ScreenLink>
  );
}
