import { Grid, Text } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import type { GraphSummary, MemberProfile } from '../../src-shared/api';
import { formatMonth } from '../../src-shared/calendar';
import { driverLines } from '../../src-shared/leaving';
import { BarChart } from '../charts/bar-chart';
import { Panel } from '../components/page';
import { countOf, formatNumber } from '../text/format';
import { withLabels } from '../text/labels';

/** A member's activity by month, and what it does to their chance of leaving. Nothing without a log. */
export function ActivityPanels({
  profile,
  graph,
}: {
  profile: MemberProfile;
  graph: GraphSummary;
}): ReactNode {
  const { activity, leaving } = profile;
  if (!activity || !graph.activity) return null;
  const { months, rows, activeMonths } = activity;
  const { ahead, whyNoForecast } = graph.activity;
  return (
    <Grid columns="minmax(0, 3fr) minmax(0, 2fr)" gap="4">
      <div className="panel" style={{ minHeight: 200 }}>
        <BarChart
          title="Activity by month"
          description={`${countOf(rows, 'row')} of the log, in ${activeMonths} of ${countOf(months.length, 'month')}.`}
          categories={months.map(({ month }) => formatMonth(month))}
          bars={[{ name: 'Rows of the log', values: months.map((month) => month.rows) }]}
          valueTitle="Rows of the log"
          formatValue={(value) => (Number.isInteger(value) ? formatNumber(value) : '')}
        />
      </div>
      <Panel title="What drives their chance of leaving">
        {leaving?.stages ? (
          driverLines(activity, leaving, ahead).map(([fact, effect]) => (
            <div key={fact}>
              <Text as="div" weight="medium">
                {fact}
              </Text>
              <Text as="div" color="gray">
                {effect}
              </Text>
            </div>
          ))
        ) : (
          <Text color="gray">
            {leaving
              ? `It is your own score, from “${leaving.column}”.`
              : withLabels(whyNoForecast ?? 'The log has no dated row of theirs.')}
          </Text>
        )}
      </Panel>
    </Grid>
  );
}
