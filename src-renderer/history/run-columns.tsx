import { Flex, Text } from '@radix-ui/themes';
import { Play, Square, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AnchorSetSummary, RunId, RunSummary } from '../../src-shared/api';
import { budgetOf, formatGoal } from '../../src-shared/goal';
import { METHODS } from '../../src-shared/methods';
import { formatCost, formatGain } from '../../src-shared/money';
import { objectiveOf } from '../../src-shared/objective';
import { isAssuming } from '../../src-shared/plan';
import { leadingGainOf } from '../../src-shared/yardsticks';
import { MenuItem, MoreMenu } from '../components/menu';
import { ProgressBar } from '../components/progress-bar';
import { RunMenu } from '../components/run-menu';
import { lookOf, StatusBadge } from '../components/status-badge';
import { numberColumn, type Column } from '../components/table/columns';
import { Hint } from '../components/text';
import { attempt, deleteRuns, stopRuns } from '../state/commands';
import { isComparison, workingRunOf, type Entry } from '../state/entries';
import { useRunProgress } from '../state/progress';
import { call } from '../state/requests';
import {
  countOf,
  formatClock,
  formatDay,
  formatDuration,
  formatNumber,
  formatRange,
} from '../text/format';
import { TERMS } from '../text/terms';

export function runColumns(runs: RunSummary[], titles: Map<RunId, string>): Column<Entry>[] {
  const titleOf = ({ id, name }: Entry): string => titles.get(id) ?? name;
  const gainWidth = runs.some(({ plan }) => isAssuming(plan)) ? 132 : 100;
  return [
    {
      key: 'name',
      title: 'Name',
      value: titleOf,
      cell: (run) => <TwoLines strong first={titleOf(run)} second={noteOn(run, runs)} />,
    },
    {
      key: 'status',
      title: 'Status',
      width: 108,
      value: (run) => lookOf(run).title,
      cell: (run) => <LiveStatus run={run} />,
    },
    {
      key: 'method',
      title: 'Method',
      width: 116,
      value: (entry) =>
        isComparison(entry) ? countOf(entry.runs.length, 'method') : methodOf(entry),
    },
    numberColumn('Budget', 72, ({ settings, best }: Entry) => budgetOf(settings.goal, best), {
      hint: TERMS.budget,
      cell: (run) => <Budget run={run} />,
    }),
    numberColumn('Gain', gainWidth, ({ best }) => best && leadingGainOf(best), {
      hint: TERMS.gain,
      cell: (run) => <Gain run={run} />,
    }),
    numberColumn('Time', 90, (run) => run.seconds, { cell: (run) => <LiveTime run={run} /> }),
    {
      key: 'started',
      title: 'Started',
      width: 80,
      numeric: true,
      value: (run) => run.id,
      cell: ({ createdAt }) => (
        <TwoLines first={formatDay(createdAt)} second={formatClock(createdAt)} />
      ),
    },
    {
      key: 'actions',
      title: 'Actions',
      width: 40,
      cell: (entry) =>
        isComparison(entry) ? <ComparisonMenu entry={entry} /> : <RunMenu run={entry} inRow />,
    },
  ];
}

function methodOf({ settings }: RunSummary): string {
  return METHODS[settings.method].title;
}

function noteOn(run: Entry, runs: RunSummary[]): string | null {
  const parent = runs.find(({ id }) => id === run.parent);
  if (run.elsewhere) return 'Running in another process';
  if (isComparison(run)) return run.best && `Best: ${methodOf(run)}`;
  return run.message ?? (run.notes || (parent ? `Replaces refusals in ${parent.name}` : null));
}

function TwoLines(props: { first: string; second?: string | null; strong?: boolean }): ReactNode {
  const { first, second, strong } = props;
  return (
    <>
      <Text as="div" truncate title={first} weight={strong ? 'medium' : undefined}>
        {first}
      </Text>
      {second && (
        <Hint as="div" truncate title={second}>
          {second}
        </Hint>
      )}
    </>
  );
}

function Budget({ run }: { run: RunSummary }): ReactNode {
  const budget = budgetOf(run.settings.goal, run.best);
  const unit =
    run.settings.goal.kind === 'target'
      ? 'needed'
      : (run.plan.costColumn ?? (budget === 1 ? 'anchor' : 'anchors'));
  return budget === null ? '–' : <TwoLines first={formatCost(budget, run.plan)} second={unit} />;
}

function Gain({ run }: { run: RunSummary }): ReactNode {
  const expected = run.best?.expectation;
  // A run can be renamed, and its gain would then pass for one of another kind.
  const core = objectiveOf(run.plan).coreName;
  if (expected) {
    const first = `${formatGain(expected.expectedGain, run.plan)} expected`;
    return <TwoLines strong first={first} second={core ?? formatRange(expected, run.plan)} />;
  }
  return run.best ? (
    <TwoLines
      strong
      first={formatGain(run.best.gain, run.plan)}
      second={core ?? noteOnGain(run, run.best)}
    />
  ) : (
    '–'
  );
}

function noteOnGain(run: RunSummary, best: AnchorSetSummary): string | null {
  const { baseline } = run;
  const { goal } = run.settings;
  if (goal.kind === 'target') return formatGoal(goal, run.plan);
  if (!objectiveOf(run.plan).countsHeads) return countOf(best.headCount, 'member');
  if (baseline === null || best.gain <= baseline.gain) return null;
  return `greedy ${formatNumber(baseline.gain)}`;
}

function LiveStatus({ run }: { run: Entry }): ReactNode {
  const progress = useRunProgress(workingRunOf(run));
  return (
    <Flex direction="column" gap="1" title={progress?.phase}>
      <Flex>
        <StatusBadge run={run} />
      </Flex>
      {progress && <ProgressBar label={`Progress of ${run.name}`} fraction={progress.fraction} />}
    </Flex>
  );
}

function LiveTime({ run }: { run: Entry }): ReactNode {
  const working = workingRunOf(run);
  const seconds =
    run.seconds + ((useRunProgress(working)?.seconds ?? working.seconds) - working.seconds);
  return seconds === 0 ? '–' : formatDuration(seconds);
}

function ComparisonMenu({ entry: { name, runs, elsewhere } }: { entry: Entry }): ReactNode {
  const open = runs.filter(
    ({ status }) => !elsewhere && status !== 'finished' && status !== 'failed',
  );
  const paused = open.filter(({ status }) => status === 'paused');

  async function resume(): Promise<void> {
    for (const { id } of paused) await call('runs.resume', { run: id, seconds: null });
  }

  return (
    <MoreMenu label={`Actions for ${name}`} small>
      {paused.length > 0 && <MenuItem icon={Play} label="Resume all" onSelect={attempt(resume)} />}
      {open.length > 0 && (
        <MenuItem icon={Square} label="Stop all" onSelect={attempt(() => stopRuns(open))} />
      )}
      <MenuItem
        icon={Trash2}
        label="Delete"
        color="red"
        onSelect={attempt(() => deleteRuns(runs))}
      />
    </MoreMenu>
  );
}
