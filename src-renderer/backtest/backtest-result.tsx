import { Button, Text } from '@radix-ui/themes';
import { pickBy } from 'es-toolkit';
import { useEffect, useRef, type ReactNode } from 'react';
import { formatChance } from '../../src-shared/amounts';
import type { Backtest, BacktestRow, GraphSummary } from '../../src-shared/api';
import {
  bestDriftRow,
  rowTitle,
  verdictOn,
  WHAT_A_BACKTEST_MEASURES,
} from '../../src-shared/follow-ups';
import { isSet, type CampaignPlan } from '../../src-shared/plan';
import { describeSpan } from '../../src-shared/recipe';
import { LineChart } from '../charts/line-chart';
import { seriesColor, usePalette } from '../charts/palette';
import { ReadingNotes } from '../components/notice';
import { Panel } from '../components/page';
import { numberColumn, type Column } from '../components/table/columns';
import { DataTable } from '../components/table/data-table';
import { Hint } from '../components/text';
import { changeDraft } from '../new-run/drafts';
import { typedPlan } from '../new-run/typed-plan';
import { navigate } from '../state/navigation';
import { countOf, formatEstimate, formatNumber, formatPercent } from '../text/format';
import { TERMS } from '../text/terms';

const FIGURES: Column<BacktestRow>[] = [
  numberColumn('Gain promised', 128, ({ gain }) => gain, { hint: 'On the first window.' }),
  numberColumn('Expected gain', 128, ({ expectedGain = null }) => expectedGain, {
    hint: TERMS['expected gain'],
    format: formatEstimate,
  }),
  numberColumn('Later gain', 108, ({ laterGain }) => laterGain, {
    hint: `${TERMS['later gain']} This is its mean over the months.`,
    cell: ({ laterGain }) => <Text weight="bold">{formatEstimate(laterGain)}</Text>,
  }),
];

interface BacktestResultProps {
  graph: GraphSummary;
  plan: CampaignPlan;
  result: Backtest;
}

export function BacktestResult({ graph, plan, result }: BacktestResultProps): ReactNode {
  const { rows, months, warnings } = result;
  const palette = usePalette();
  const top = useRef<HTMLDivElement>(null);
  // The button that starts a backtest is at the foot of the page.
  useEffect(() => top.current?.closest('.page')?.scrollIntoView(), [result]);

  const { drift } = bestDriftRow(rows);
  const [first, last] = [months[0], months[months.length - 1]];
  const gainAt = (row: BacktestRow, month: number): number =>
    month === 0 ? row.gain : row.laterGains[month - 1];
  const list: Column<BacktestRow> = {
    key: 'list',
    title: 'List',
    value: rowTitle,
    cell: (row) => (
      <>
        <span className="swatch" style={{ background: seriesColor(palette, rows.indexOf(row)) }} />
        {rowTitle(row)}
      </>
    ),
  };

  function planWithDrift(): void {
    const tried = { ...plan, drift };
    const inUse = pickBy(typedPlan(tried), (_, name) => isSet(tried[name]));
    changeDraft(graph, inUse);
    navigate({ kind: 'new-run', graph: graph.id });
  }

  return (
    <div ref={top}>
      <Panel
        title="How the lists held"
        description={verdictOn(result)}
        actions={
          <Button onClick={planWithDrift}>
            {drift > 0 ? `Plan with a drift of ${formatChance(drift)}` : 'Plan with no drift'}
          </Button>
        }
      >
        <Hint as="p">{WHAT_A_BACKTEST_MEASURES}</Hint>
        <ReadingNotes warnings={warnings} />
        <LineChart
          title="Gain, month by month"
          description={`The gain of each list on the window until ${first.until}, and on each later one until ${last.until}.`}
          height={250}
          xTitle="Window until"
          yTitle="Gain"
          wholeX
          formatX={(month) => months.at(month)?.until ?? ''}
          lines={rows.map((row) => ({
            name: rowTitle(row),
            dots: true,
            points: months.map((_, month) => [month, gainAt(row, month)]),
          }))}
          tooltip={(month) => ({
            heading: `Until ${months[month].until}: ${countOf(months[month].edges, 'tie')}`,
            rows: rows.map((row, at) => ({
              name: rowTitle(row),
              value: formatNumber(gainAt(row, month)),
              color: seriesColor(palette, at),
            })),
          })}
        />
        <DataTable
          label="Backtest"
          rows={rows}
          columns={[list, ...FIGURES]}
          rowKey={rowTitle}
          rowHeight={28}
        />
        <Text as="p" size="2" color="gray">
          Chosen on {describeSpan({ since: first.since ?? undefined, until: first.until })}, with{' '}
          {countOf(first.edges, 'tie')}. By {last.until}, {formatPercent(last.tiesLost)} of them
          were lost, and the new ones came to {formatPercent(last.tiesNew)}.
        </Text>
      </Panel>
    </div>
  );
}
