import { memo, type ReactNode } from 'react';
import type { AnchorSetSummary, RunDetail, RunSummary } from '../../src-shared/api/runs';
import { METHODS } from '../../src-shared/methods';
import { objectiveOf } from '../../src-shared/objective';
import { describeEnds, type Agreement } from '../../src-shared/prospect';
import { isPlanning } from '../../src-shared/run-settings';
import { LineChart, type Line } from '../charts/line-chart';
import { Notice } from '../components/notice';
import { Stat } from '../components/page';
import { Term } from '../components/term';
import { useRunProgress } from '../state/progress';
import { countOf, formatDuration, formatEstimate, formatNumber, formatRange } from '../text/format';
import { leadingGainOf, prospectNow, signed } from '../text/run-sentences';

interface Props {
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
    return { title, key: 'cost', of: ({ cost }) => cost, format: formatNumber };
  }
  return isPlanning(run)
    ? { title: 'Expected gain', key: 'gain', of: leadingGainOf, format: formatEstimate }
    : { title: 'Gain', key: 'gain', of: ({ gain }) => gain, format: formatNumber };
}

const TimeChart = memo(function TimeChart({ run, found, now }: Props & { now: number }): ReactNode {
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

export function SearchProgress({ run, found }: Props): ReactNode {
  const progress = useRunProgress(run);
  const { key, title, of, format } = measureOf(run);
  const { best, baseline } = run;
  const seconds = Math.max(run.seconds, progress?.seconds ?? 0);
  const steps = Math.max(run.steps, progress?.steps ?? 0);
  // Whole seconds while it runs, so that the chart is drawn once a second and not ten times.
  const now = progress ? Math.floor(seconds) : seconds;
  const prospect = prospectNow(run, Math.max(now, run.seconds));
  return (
    <>
      <div className="pane report-stats" data-steps={steps}>
        <Stat
          label={title}
          value={best ? format(of(best)) : '–'}
          note={
            best?.expectation && key === 'gain' && isPlanning(run)
              ? `Nine times in ten ${formatRange(best.expectation)}`
              : best && !objectiveOf(run.plan).countsHeads && countOf(best.headCount, 'member')
          }
        />
        <Stat
          label="Against greedy"
          value={best && baseline ? signed(of(best) - baseline[key], format) : '–'}
          note={baseline && `Greedy: ${format(baseline[key])}`}
        />
        <Stat
          label="Since the last improvement"
          value={best ? formatDuration(Math.max(0, Math.floor(seconds - best.seconds))) : '–'}
          note={`of ${formatDuration(now)} in all`}
        />
        <Stat
          label="Improvements"
          value={formatNumber(Math.max(0, found.length - 1))}
          note={`in ${countOf(steps, 'step')}`}
        />
        {prospect && run.restarts && <RestartsStat restarts={prospect.restarts} />}
      </div>
      {prospect && (
        <div className="report-verdict" role="note" aria-label="Whether more time will pay">
          <Notice tone="info">{prospect.sentence}</Notice>
        </div>
      )}
      <div className="pane report-chart">
        <TimeChart run={run} found={found} now={now} />
      </div>
    </>
  );
}
