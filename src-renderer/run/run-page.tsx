import { Button, DropdownMenu, Flex } from '@radix-ui/themes';
import { useMutation } from '@tanstack/react-query';
import { Download, Link2, Megaphone } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { ExportedList, RunDetail, RunSummary } from '../../src-shared/api';
import { LaunchDialog } from '../campaign/launch-dialog';
import { exportList, ExportMenu } from '../components/export-menu';
import { InlineError, Notice } from '../components/notice';
import { Page } from '../components/page';
import { ProgressBar } from '../components/progress-bar';
import { RunMenu } from '../components/run-menu';
import { StatusBadge } from '../components/status-badge';
import { Hint, TextLink } from '../components/text';
import { useMenuCommand } from '../state/menu';
import { navigate, useRuns } from '../state/navigation';
import { useRunProgress } from '../state/progress';
import { toast } from '../state/toasts';
import { formatDuration, formatTimeLeft } from '../text/format';
import { RunControls } from './run-controls';
import { RunHeadline } from './run-headline';
import { prefixOf, type ShownList } from './shown-list';

interface Props {
  run: RunDetail;
  /** Null until the run has stored a list. */
  list: ShownList | null;
  /** The edited list, while it is the one on screen. */
  draft: string[] | null;
  children: ReactNode;
}

/** All that stands above the tabs: what the run is, how it is doing, and what can be done with it. */
export function RunPage({ run, list, draft, children }: Props): ReactNode {
  const control = useMutation({ mutationFn: (request: () => Promise<unknown>) => request() });
  const exported = draft ? { run: run.id, anchors: draft } : list && exportOf(list);
  useMenuCommand('export', () =>
    exported
      ? exportList({ list: exported, content: 'anchors', extension: 'csv' })
      : toast('This run has no list to export yet.'),
  );
  return (
    <div className="run-screen">
      <Page
        title={<span title={run.name}>{run.name}</span>}
        actions={
          <>
            <Flex role="status" aria-label="Status">
              <StatusBadge run={run} />
            </Flex>
            <RunControls run={run} attempt={control.mutate} />
            {exported && (
              <ExportMenu run={run} list={exported}>
                <Button variant="soft">
                  <Download size={14} />
                  {draft ? 'Export draft' : 'Export'}
                  <DropdownMenu.TriggerIcon />
                </Button>
              </ExportMenu>
            )}
            {list && !draft && <LaunchButton list={list} />}
            <RunMenu run={run} />
          </>
        }
      >
        {list && <RunHeadline list={list} />}
        <LinkedRuns run={run} />
        <RunProgressBar run={run} />
        {run.message !== null && (
          <Notice tone={run.status === 'failed' ? 'error' : 'warning'}>{run.message}</Notice>
        )}
        <InlineError error={control.error} />
        {children}
      </Page>
    </div>
  );
}

/** Unless another list was chosen, a run that is part of a campaign gives that one's call list. */
function exportOf(list: ShownList): ExportedList {
  const { run, set, size } = list;
  const isUsual = set.id === run.best?.id && size === set.size;
  return run.launch && isUsual ? { launch: run.launch.run } : prefixOf(list);
}

function LaunchButton({ list }: { list: ShownList }): ReactNode {
  const [isAsking, setAsking] = useState(false);
  const { run } = list;
  const { launch } = run;
  return (
    <>
      <Button
        variant={run.status === 'finished' ? 'solid' : 'soft'}
        onClick={() => (launch ? navigate({ kind: 'campaign', run: launch.run }) : setAsking(true))}
      >
        <Megaphone size={14} />
        {launch ? 'Campaign' : 'Launch…'}
      </Button>
      {isAsking && (
        <LaunchDialog run={run} list={prefixOf(list)} onClose={() => setAsking(false)} />
      )}
    </>
  );
}

function RunProgressBar({ run }: { run: RunSummary }): ReactNode {
  const progress = useRunProgress(run);
  if (run.status !== 'running') return null;
  const limit = run.settings.seconds;
  const elapsed = formatDuration(Math.floor(progress?.seconds ?? run.seconds));
  const where = run.otherHost === null ? 'in another program' : `on ${run.otherHost}`;
  const phase = run.elsewhere ? `Running ${where}` : (progress?.phase ?? 'Starting');
  return (
    <Flex align="center" gap="3">
      <ProgressBar label="Progress" fraction={progress?.fraction ?? null} />
      <Hint wrap="nowrap" align="right" className="progress-text">
        {phase} · {elapsed}
        {limit !== null && ` of ${formatDuration(limit)}`}
        {progress?.timeLeft && ` · ${formatTimeLeft(progress.timeLeft)}`}
      </Hint>
    </Flex>
  );
}

function RunLink({ run }: { run: RunSummary }): ReactNode {
  return <TextLink onClick={() => navigate({ kind: 'run', run: run.id })}>{run.name}</TextLink>;
}

/** The run whose refusals this one replaces, and the latest that replaces its own. */
function LinkedRuns({ run }: { run: RunSummary }): ReactNode {
  const runs = useRuns(run.graph) ?? [];
  const parent = runs.find(({ id }) => id === run.parent);
  const child = runs.find((other) => other.parent === run.id);
  if (!parent && !child) return null;
  const chain = [parent, run, child].flatMap((link) => link?.id ?? []);
  return (
    <Flex align="center" gapX="2" wrap="wrap" className="linked-runs">
      <Link2 size={14} />
      {parent && (
        <span>
          Replaces the declined anchors of <RunLink run={parent} />.
        </span>
      )}
      {child && (
        <span>
          Its declined anchors are replaced in <RunLink run={child} />.
        </span>
      )}
      <TextLink onClick={() => navigate({ kind: 'compare', graph: run.graph, runs: chain })}>
        Compare them
      </TextLink>
    </Flex>
  );
}
