import { Text } from '@radix-ui/themes';
import { Square } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RunSummary } from '../../src-shared/api';
import { describeAssumptions, plainGainTitle } from '../../src-shared/assumptions';
import { budgetOf } from '../../src-shared/goal';
import { formatCost, formatGain } from '../../src-shared/money';
import { objectiveOf } from '../../src-shared/objective';
import { keyOf, type Assumptions } from '../../src-shared/plan';
import { bestRuleSentence } from '../../src-shared/rules';
import { isPlanning } from '../../src-shared/run-settings';
import { seriesColor, usePalette } from '../charts/palette';
import { QuietButton } from '../components/buttons';
import { Panel } from '../components/page';
import { StatusBadge } from '../components/status-badge';
import { numberColumn, type Column } from '../components/table/columns';
import { DataTable } from '../components/table/data-table';
import { Hint } from '../components/text';
import { attempt, stopRuns } from '../state/commands';
import { navigate } from '../state/navigation';
import { isIdle } from '../state/progress';
import { useReply } from '../state/requests';
import { formatDuration, formatPercent, formatRange } from '../text/format';
import type { Contender } from './contender';
import { resultOf, resultText, type Measures } from './measures';

interface Props {
  contenders: Contender[];
  measures: Measures;
}

const besideExpectedGain = (assumptions: Assumptions, measures: Measures): Column<Contender>[] => [
  numberColumn('Likely range', 132, ({ run }) => run.best?.expectation?.low ?? null, {
    hint: 'Nine campaigns in ten end within it.',
    cell: ({ run }) => run.best?.expectation && formatRange(run.best.expectation, measures),
  }),
  numberColumn(plainGainTitle(assumptions), 128, ({ run }) => run.best?.gain ?? null, {
    format: (gain) => formatGain(gain, measures),
  }),
];

export function ResultsPanel({ contenders, measures }: Props): ReactNode {
  const palette = usePalette();
  const best = Math.max(...contenders.map(({ run }) => resultOf(run, measures) ?? 0));
  const working = contenders.filter(({ run }) => !isIdle(run));

  function shareOfBest({ run }: Contender): number | null {
    const result = resultOf(run, measures);
    return result === null || best === 0 ? null : result / best;
  }

  const heads = numberColumn<Contender>(
    'Head count',
    100,
    ({ run }) => run.best?.headCount ?? null,
  );
  const cost = numberColumn<Contender>('Cost', 80, ({ run }) => run.best?.cost ?? null, {
    format: (amount) => formatCost(amount, measures),
  });
  const { coreName, countsHeads } = objectiveOf(contenders[0].run.plan);
  const valued = measures.gain !== 'headCount' && !countsHeads;
  const columns: Column<Contender>[] = [
    {
      key: 'run',
      title: 'Run',
      leastWidth: 180,
      value: ({ title }) => title,
      cell: (contender) => (
        <span title={contender.title}>
          <span
            className="swatch"
            style={{ background: seriesColor(palette, contenders.indexOf(contender)) }}
          />
          {contender.title}{' '}
          <Hint>
            {contender.error?.message ?? contender.run.message ?? remarkOn(contender.run)}
          </Hint>
        </span>
      ),
    },
    {
      key: 'status',
      title: 'Status',
      width: 116,
      value: ({ run }) => run.status,
      cell: ({ run }) => <StatusBadge run={run} />,
    },
    numberColumn(
      measures.gainTitle,
      measures.assumptions ? 120 : 100,
      ({ run }) => resultOf(run, measures),
      { cell: ({ run }) => resultText(run, measures) },
    ),
    ...(measures.assumptions ? besideExpectedGain(measures.assumptions, measures) : []),
    ...(valued ? [heads] : []),
    numberColumn('Of the best', 96, shareOfBest, { format: formatPercent }),
    numberColumn('Anchors', 80, ({ run }) => run.best?.size ?? null),
    ...(measures.costColumn === null ? [] : [cost]),
    numberColumn('Time', 92, ({ run }) => run.seconds, {
      cell: ({ run }) => run.seconds > 0 && formatDuration(run.seconds),
    }),
  ];

  return (
    <Panel
      title={coreName === null ? 'Results' : `Results for the ${coreName}`}
      description={
        working.length > 0
          ? `${contenders.length - working.length} of ${contenders.length} done…`
          : `Click a run to open it. ${noteOn(measures)}`
      }
      actions={
        working.length > 0 && (
          <QuietButton onClick={attempt(() => stopRuns(working.map(({ run }) => run)))}>
            <Square size={13} />
            Stop all
          </QuietButton>
        )
      }
    >
      <DataTable
        label="Results"
        rows={contenders}
        columns={columns}
        rowKey={({ run }) => String(run.id)}
        onOpen={({ run }) => navigate({ kind: 'run', run: run.id })}
        maxHeight={600}
      />
      {working.length === 0 && <BestRule contenders={contenders} measures={measures} />}
    </Panel>
  );
}

/** Under the campaign and the budget of the latest run that is measured as all are. */
function BestRule({ contenders, measures: { gain, assumptions } }: Props): ReactNode {
  const run = contenders
    .map((contender) => contender.run)
    .filter(({ plan }) => keyOf(plan, 'expectation') === keyOf(assumptions ?? {}, 'expectation'))
    .sort((a, b) => b.id - a.id)
    .at(0);
  const budget = run && gain !== 'headCount' ? budgetOf(run.settings.goal, run.best) : null;
  const request = run && budget !== null ? { run: run.id, budget, withGreedy: false } : null;
  const { data } = useReply('sampling.yardsticks', request);
  return run && data && <Text as="p">{bestRuleSentence(data.rule, run.plan)}</Text>;
}

/** Why a method may have lost. How a run planned is told on its own screen. */
function remarkOn(run: RunSummary): string | null {
  return isPlanning(run) ? null : run.remark;
}

function noteOn({ gain, assumptions }: Measures): string {
  if (assumptions) return `All are measured as if ${describeAssumptions(assumptions)}.`;
  return gain === 'headCount'
    ? 'The runs count members differently, so they are compared by head count.'
    : '';
}
