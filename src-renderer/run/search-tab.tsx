import { Button, Flex, IconButton } from '@radix-ui/themes';
import { Download } from 'lucide-react';
import { memo, useMemo, type ReactNode } from 'react';
import type { AnchorSetId, AnchorSetSummary, RunDetail, RunSummary } from '../../src-shared/api';
import { METHODS } from '../../src-shared/methods';
import { formatCost, formatGain } from '../../src-shared/money';
import { objectiveOf } from '../../src-shared/objective';
import { describeEnds, type Agreement } from '../../src-shared/prospect';
import { ENDING_TEXT, isPlanning } from '../../src-shared/run-settings';
import { leadingGainOf } from '../../src-shared/yardsticks';
import { LineChart, type Line } from '../charts/line-chart';
import { Notice } from '../components/notice';
import { Stat } from '../components/page';
import { numberColumn, type Column } from '../components/table/columns';
import { DataTable } from '../components/table/data-table';
import { Term } from '../components/text';
import { useRunProgress } from '../state/progress';
import { countOf, formatDuration, formatNumber } from '../text/format';
import { prospectNow, signed } from '../text/run-sentences';
import { ExportMenu } from '../components/export-menu';
import { Pane } from './pane';

interface Props {
  run: RunDetail;
  onOpen: (set: AnchorSetId) => void;
}

function improvementColumns({ run, onOpen }: Props): Column<AnchorSetSummary>[] {
  const heads = numberColumn<AnchorSetSummary>('Head count', 92, ({ headCount }) => headCount);
  const { plan } = run;
  const cost = numberColumn<AnchorSetSummary>('Cost', 76, (set) => set.cost, {
    format: (amount) => formatCost(amount, plan),
  });
  const gain = gainMeasureOf(run);
  return [
    {
      key: 'found',
      title: 'Found at',
      width: 72,
      value: ({ seconds }) => seconds,
      cell: ({ seconds }) => formatDuration(seconds),
    },
    numberColumn(gain.title, isPlanning(run) ? 112 : 72, gain.of, { format: gain.format }),
    ...(objectiveOf(run.plan).countsHeads ? [] : [heads]),
    numberColumn('Anchors', 64, ({ size }) => size),
    ...(run.plan.costColumn === null ? [] : [cost]),
    {
      key: 'actions',
      title: 'Actions',
      width: 100,
      cell: ({ id, size }) => (
        <Flex gap="1" justify="end">
          <Button size="1" variant="soft" tabIndex={-1} onClick={() => onOpen(id)}>
            Open
          </Button>
          <ExportMenu run={run} list={{ anchorSet: id, size }}>
            <IconButton
              size="1"
              variant="soft"
              color="gray"
              tabIndex={-1}
              aria-label="Export this list"
            >
              <Download size={13} />
            </IconButton>
          </ExportMenu>
        </Flex>
      ),
    },
  ];
}

export function SearchTab(props: Props): ReactNode {
  const { run, onOpen } = props;
  const found = useMemo(
    () => run.anchorSets.filter(({ origin }) => origin === 'method'),
    [run.anchorSets],
  );
  const newestFirst = useMemo(() => found.toReversed(), [found]);
  return (
    <div className="report">
      <SearchProgress run={run} found={found} />
      <Pane title="Improvements" className="report-table">
        <DataTable
          label="Improvements"
          rows={newestFirst}
          columns={improvementColumns(props)}
          onOpen={({ id }) => onOpen(id)}
          maxHeight="none"
          empty="The first list, greedy’s, is on its way."
        />
      </Pane>
    </div>
  );
}

interface ProgressProps {
  run: RunDetail;
  /** The method's lists, oldest first. */
  found: AnchorSetSummary[];
}

interface Measure {
  title: string;
  /** The baseline's figure for it. */
  key: 'gain' | 'cost';
  of: (set: AnchorSetSummary) => number;
  format: (value: number) => string;
}

/** With a budget a search raises the gain; with a target it lowers what that takes. */
function measureOf(run: RunSummary): Measure {
  if (run.settings.goal.kind === 'target') {
    const title = run.plan.costColumn === null ? 'Anchors needed' : 'Cost needed';
    return {
      title,
      key: 'cost',
      of: ({ cost }) => cost,
      format: (cost) => formatCost(cost, run.plan),
    };
  }
  return gainMeasureOf(run);
}

function gainMeasureOf(run: RunSummary): Measure {
  const format = (gain: number): string => formatGain(gain, run.plan);
  return isPlanning(run)
    ? { title: 'Expected gain', key: 'gain', of: leadingGainOf, format }
    : { title: 'Gain', key: 'gain', of: ({ gain }) => gain, format };
}

const TimeChart = memo(function TimeChart({
  run,
  found,
  now,
}: ProgressProps & { now: number }): ReactNode {
  const { key, title, of } = measureOf(run);
  const last = found.at(-1);
  const end = Math.max(now, last?.seconds ?? 0);
  const points = found.map((set): [number, number] => [set.seconds, of(set)]);
  if (last) points.push([end, of(last)]);
  const lines: Line[] = [{ name: METHODS[run.settings.method].title, points, step: true }];
  if (run.baseline) {
    const level = run.baseline[key];
    lines.push({
      name: 'Greedy',
      points: [
        [0, level],
        [end, level],
      ],
      reference: true,
    });
  }
  return (
    <LineChart
      title={`${title} over time`}
      description={`${title} of ${countOf(found.length, 'list')} by the time at which each was found, against greedy.`}
      xTitle="Working time"
      formatX={formatDuration}
      zoomY
      lines={lines}
    />
  );
});

function RestartsStat({ restarts }: { restarts: Agreement | null }): ReactNode {
  const label = <Term name="restart">Restarts that agree</Term>;
  if (!restarts) return <Stat label={label} value="–" note="None has ended yet" />;
  const { count, latest, agreeing } = restarts;
  const ofAll = count > latest ? `; ${formatNumber(count)} restarts in all` : '';
  return (
    <Stat
      label={label}
      value={`${formatNumber(agreeing)} of ${formatNumber(latest)}`}
      note={describeEnds(restarts) + ofAll}
    />
  );
}

function SearchProgress({ run, found }: ProgressProps): ReactNode {
  const progress = useRunProgress(run);
  const { key, of, format } = measureOf(run);
  const { best, baseline } = run;
  const seconds = Math.max(run.seconds, progress?.seconds ?? 0);
  const steps = Math.max(run.steps, progress?.steps ?? 0);
  // Whole seconds while it runs, so that the chart is drawn once a second and not ten times.
  const now = progress ? Math.floor(seconds) : seconds;
  const prospect = prospectNow(run, Math.max(now, run.seconds));
  const verdict = [run.ending && ENDING_TEXT[run.ending], run.remark, prospect?.sentence]
    .filter(Boolean)
    .join(' ');
  return (
    <>
      <div className="pane report-stats" data-steps={steps}>
        <Stat
          label={<Term name="greedy">Against greedy</Term>}
          value={best && baseline ? signed(of(best) - baseline[key], format) : '–'}
          note={baseline && `Greedy ${key === 'cost' ? 'needs' : 'gains'} ${format(baseline[key])}`}
        />
        <Stat
          label="Since the last improvement"
          value={best ? formatDuration(Math.max(0, Math.round(seconds - best.seconds))) : '–'}
          note={`of ${formatDuration(now)} in all`}
        />
        <Stat
          label="Improvements"
          value={formatNumber(Math.max(0, found.length - 1))}
          note={`in ${countOf(steps, 'step')}`}
        />
        {prospect && run.restarts && <RestartsStat restarts={prospect.restarts} />}
      </div>
      {verdict && (
        <div className="report-verdict" role="note" aria-label="Whether more time will pay">
          <Notice tone="info">{verdict}</Notice>
        </div>
      )}
      <div className="pane report-chart">
        <TimeChart run={run} found={found} now={now} />
      </div>
    </>
  );
}
