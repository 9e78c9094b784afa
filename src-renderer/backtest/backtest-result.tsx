import { Button, Flex, Text } from '@radix-ui/themes';
import { pickBy } from 'es-toolkit';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { formatChance } from '../../src-shared/amounts';
import type { Backtest, BacktestRow, GraphSummary, StoredBacktest } from '../../src-shared/api';
import {
  bestDriftRow,
  heldVerdict,
  laterVerdict,
  plannedRow,
  rowTitle,
  WHAT_A_BACKTEST_MEASURES,
} from '../../src-shared/follow-ups';
import { isSet, leaveOn } from '../../src-shared/plan';
import { describeSpan } from '../../src-shared/recipe';
import { LineChart } from '../charts/line-chart';
import { seriesColor, usePalette } from '../charts/palette';
import { Choice } from '../components/field';
import { ReadingNotes } from '../components/notice';
import { Panel } from '../components/page';
import { numberColumn, type Column } from '../components/table/columns';
import { DataTable } from '../components/table/data-table';
import { Hint } from '../components/text';
import { changeDraft } from '../new-run/drafts';
import { typedPlan } from '../new-run/typed-plan';
import { navigate } from '../state/navigation';
import { countOf, formatDate, formatEstimate, formatNumber, formatPercent } from '../text/format';
import { TERMS } from '../text/terms';

const FIGURES: Column<BacktestRow>[] = [
  numberColumn('Gain promised', 128, ({ gain }) => gain, {
    hint: 'On the first window, if nobody leaves.',
  }),
  numberColumn('Expected gain', 128, ({ expectedGain = null }) => expectedGain, {
    hint: TERMS['expected gain'],
    format: formatEstimate,
  }),
  numberColumn('Later gain', 108, ({ laterGain }) => laterGain, {
    hint: `${TERMS['later gain']} This is its mean over the months.`,
    format: formatEstimate,
  }),
];

const HELD_GAIN = numberColumn<BacktestRow>('Held gain', 108, ({ heldGain }) => heldGain, {
  hint: TERMS['held gain'],
  cell: ({ heldGain }) => <Text weight="bold">{formatNumber(heldGain ?? 0)}</Text>,
});

function windowOf({ months: [{ since, until }] }: Backtest): string {
  return describeSpan({ since: since ?? undefined, until }) ?? '';
}

interface BacktestResultProps {
  graph: GraphSummary;
  /** Newest first. */
  stored: StoredBacktest[];
}

export function BacktestResult({ graph, stored }: BacktestResultProps): ReactNode {
  const [shown, show] = useState(0);
  const { plan, result } = stored[shown];
  const { rows, months, left, warnings } = result;
  const palette = usePalette();
  const top = useRef<HTMLDivElement>(null);
  // The button that starts a backtest is at the foot of the page.
  useEffect(() => top.current?.closest('.page')?.scrollIntoView(), []);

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

  const isForDepartures = plannedRow(rows) !== undefined;
  const driftTitle = drift > 0 ? `a drift of ${formatChance(drift)}` : 'no drift';

  function takeUp(): void {
    // There may have been a forecast at the cut, and be none for the graph.
    const leave = leaveOn(graph.activity, plan);
    const tried = { ...plan, leave, drift: isForDepartures ? null : drift };
    const inUse = pickBy(typedPlan(tried), (_, name) => isSet(tried[name]));
    changeDraft(graph, { ...(isForDepartures && { leaveColumn: null }), ...inUse });
    navigate({ kind: 'new-run', graph: graph.id });
  }

  return (
    <div ref={top}>
      <Panel
        title="How the lists held"
        description={heldVerdict(result) ?? laterVerdict(result)}
        actions={
          <Button onClick={takeUp}>
            {isForDepartures ? 'Plan for departures' : `Plan with ${driftTitle}`}
          </Button>
        }
      >
        {stored.length > 1 && (
          <Flex>
            <Choice
              label="Stored backtests"
              value={shown}
              options={stored.map((own, value) => ({
                value,
                title: `Chosen on ${windowOf(own.result)}, made ${formatDate(own.createdAt)}`,
              }))}
              onChange={show}
            />
          </Flex>
        )}
        <DataTable
          label="Backtest"
          rows={rows}
          columns={[list, ...FIGURES, ...(left === null ? [] : [HELD_GAIN])]}
          rowKey={rowTitle}
          rowHeight={28}
        />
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
        <Text as="p" size="2" color="gray">
          {left !== null && laterVerdict(result)} Chosen on {windowOf(result)}, with{' '}
          {countOf(first.edges, 'tie')}. By {last.until}, {formatPercent(last.tiesLost)} of them
          were lost, and the new ones came to {formatPercent(last.tiesNew)}.
        </Text>
      </Panel>
    </div>
  );
}
