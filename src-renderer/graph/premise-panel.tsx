import { Button, Text } from '@radix-ui/themes';
import { ChartScatter } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { GraphId, GraphSummary } from '../../src-shared/api';
import { LineChart } from '../charts/line-chart';
import { Choice, optionsOf } from '../components/field';
import { EmptyState, InlineError, Loading } from '../components/notice';
import { Panel } from '../components/page';
import { attempt, pickAndJoin } from '../state/commands';
import { useReply } from '../state/requests';
import { formatNumber } from '../text/format';
import { describeCorrelation } from './correlation';

export function PremisePanel({ graph }: { graph: GraphSummary }): ReactNode {
  const columns = graph.columns
    .filter(({ numeric, ofActivity }) => numeric && !ofActivity)
    .map(({ name }) => name);
  const amounts = useReply('members.amounts', columns.length > 0 ? { graph: graph.id } : null);
  const [chosen, setChosen] = useState<string | null>(null);
  const column = columns.find((name) => name === chosen) ?? amounts.data?.at(-1) ?? null;
  if (graph.activity?.premise && columns.length === 0) return null;
  return (
    <Panel
      title="Does coreness matter here?"
      description="Holdfast assumes that more firmly embedded members are more engaged. Check that against a number of your own, such as visits or renewals."
      actions={
        columns.length > 0 && (
          <Choice
            label="Column to check"
            value={column}
            options={[
              ...(column === null ? [{ value: null, title: 'Choose a column…' }] : []),
              ...optionsOf(columns),
            ]}
            onChange={setChosen}
          />
        )
      }
    >
      <InlineError error={amounts.error} />
      {amounts.isLoading ? (
        <Loading />
      ) : column === null ? (
        <EmptyState
          icon={ChartScatter}
          title={
            columns.length === 0
              ? 'No column of numbers yet'
              : 'The columns of numbers look like ids'
          }
          action={
            <Button variant="soft" onClick={attempt(() => pickAndJoin(graph.id))}>
              Choose a table…
            </Button>
          }
        >
          Join a CSV or Excel table with each member’s id and a measure of their activity.
        </EmptyState>
      ) : (
        <MeanByCoreness graph={graph.id} column={column} />
      )}
    </Panel>
  );
}

function MeanByCoreness({ graph, column }: { graph: GraphId; column: string }): ReactNode {
  const { data, error } = useReply(
    'insights.meanByCoreness',
    { graph, column },
    { keepPrevious: true },
  );
  if (error) return <InlineError error={error} />;
  if (!data) return <Loading />;
  const verdict = describeCorrelation(column, data.correlation);
  const mean = `Mean ${column}`;
  return (
    <>
      <Text as="p" weight="medium">
        {verdict}
      </Text>
      <LineChart
        title={`${mean} by coreness`}
        description={verdict}
        height={260}
        lines={[
          {
            name: mean,
            dots: true,
            points: data.points.map((point) => [point.coreness, point.mean]),
          },
        ]}
        xTitle="Coreness"
        wholeX
        tooltip={(x) => ({
          heading: `Coreness ${x}`,
          rows: data.points
            .filter(({ coreness }) => coreness === x)
            .flatMap((point) => [
              { name: mean, value: formatNumber(point.mean) },
              { name: 'Members', value: formatNumber(point.vertices) },
            ]),
        })}
      />
    </>
  );
}
