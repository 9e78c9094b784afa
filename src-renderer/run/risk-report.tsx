import type { ReactNode } from 'react';
import type { Risk } from '../../src-shared/api/insights';
import { BarChart } from '../charts/bar-chart';
import { Stat } from '../components/page';
import { numberColumn, type Column } from '../components/table/columns';
import { DataTable } from '../components/table/data-table';
import {
  countOf,
  formatEstimate,
  formatNumber,
  formatPercent,
  formatRange,
  nameOf,
} from '../text/format';
import { Pane } from './pane';

const COLUMNS: Column<Risk['refusals'][number]>[] = [
  { key: 'name', title: 'Anchor', value: nameOf },
  { ...numberColumn('Accepts', 80, ({ rate }) => rate), cell: ({ rate }) => formatPercent(rate) },
  {
    ...numberColumn(
      'Loss',
      80,
      ({ loss }) => loss,
      'The mean gain lost when this anchor declines instead of accepting.',
    ),
    cell: ({ loss }) => formatEstimate(loss),
  },
];

export function RiskReport({ risk }: { risk: Risk }): ReactNode {
  const { expectedGain, fullGain, samples, histogram } = risk;
  const range = formatRange(risk);
  const shareOf = (index: number): number => histogram[index].samples / samples;
  return (
    <div className="report">
      <section className="pane report-stats" aria-label="Expected outcome">
        <Stat
          label="Expected gain"
          value={formatEstimate(expectedGain)}
          note={`The mean of ${countOf(samples, 'simulated campaign')}`}
        />
        <Stat label="Likely range" value={range} note="Nine campaigns in ten end within it" />
        <Stat
          label="If all holds"
          value={formatNumber(fullGain)}
          note={fullGain > 0 && `You can expect ${formatPercent(expectedGain / fullGain)} of it`}
        />
      </section>
      <div className="pane report-chart">
        <BarChart
          title="How the campaign may end"
          description={`The gain of ${countOf(samples, 'simulated campaign')}, mostly from ${range}.`}
          categories={histogram.map(({ from }) => formatEstimate(from))}
          categoryTitle="Gain"
          bars={[{ name: 'Chance', values: histogram.map((_, index) => shareOf(index)) }]}
          valueTitle="Chance"
          formatValue={formatPercent}
          tooltip={(index) => ({
            heading: `Gain from ${formatEstimate(histogram[index].from)} to ${formatEstimate(histogram[index].to)}`,
            rows: [{ name: 'Chance', value: formatPercent(shareOf(index)) }],
          })}
        />
      </div>
      <Pane title="Refusals that would cost most" className="report-table">
        <DataTable
          label="Costliest refusals"
          rows={risk.refusals}
          columns={COLUMNS}
          rowKey={({ id }) => id}
          maxHeight="none"
          empty="Everyone has answered."
        />
      </Pane>
    </div>
  );
}
