import { Flex, Text } from '@radix-ui/themes';
import { useState, type ReactNode } from 'react';
import type { Share } from '../../src-shared/api/insights';
import { BarChart } from '../charts/bar-chart';
import { Choice, optionsOf } from '../components/choice';
import { Loading } from '../components/empty-state';
import { InlineError } from '../components/notice';
import type { Column } from '../components/table/columns';
import { DataTable } from '../components/table/data-table';
import { useReply } from '../state/requests';
import { formatNumber, formatPercent } from '../text/format';
import { numberColumn } from './member-columns';
import { Pane } from './pane';
import { prefixOf, type ShownList } from './shown-list';

const MOST_BARS = 15;

function groupName({ group }: Share): string {
  return group === '' ? '(empty)' : group;
}

function reach({ anchors, followers, vertices }: Share): number {
  return vertices === 0 ? 0 : (anchors + followers) / vertices;
}

function shareColumns(grouping: string): Column<Share>[] {
  return [
    { key: 'group', title: grouping, value: groupName },
    numberColumn('Gain', 70, ({ gain }) => gain),
    numberColumn('Anchors', 70, ({ anchors }) => anchors),
    numberColumn('Followers', 78, ({ followers }) => followers),
    {
      ...numberColumn(
        'Reached',
        76,
        reach,
        'The share of the group’s members who are anchors or followers.',
      ),
      cell: (share) => formatPercent(reach(share)),
    },
  ];
}

interface ChartProps {
  shares: Share[];
  column: string | null;
  valueColumn: string | null;
}

function BenefitChart({ shares, column, valueColumn }: ChartProps): ReactNode {
  const drawn =
    column === null ? shares : shares.toSorted((a, b) => b.gain - a.gain).slice(0, MOST_BARS);
  const title = `Gain by ${column ?? 'coreness'}`;
  const heads = [
    { name: 'Followers', values: drawn.map(({ followers }) => followers) },
    { name: 'Anchors', values: drawn.map(({ anchors }) => anchors) },
  ];
  return (
    <BarChart
      title={drawn.length < shares.length ? `${title}, the largest ${MOST_BARS}` : title}
      description={`${title}. The table beside this chart holds the figures.`}
      categories={drawn.map(groupName)}
      categoryTitle={column === null ? 'Coreness without anchors' : undefined}
      horizontal={column !== null}
      valueTitle={valueColumn ?? 'Members'}
      bars={
        valueColumn === null ? heads : [{ name: 'Gain', values: drawn.map(({ gain }) => gain) }]
      }
      tooltip={(index) => ({
        heading: `${column ?? 'Coreness'}: ${groupName(drawn[index])}`,
        rows: [
          { name: 'Gain', value: formatNumber(drawn[index].gain) },
          ...heads.map(({ name, values }) => ({ name, value: formatNumber(values[index]) })),
          { name: 'Members in all', value: formatNumber(drawn[index].vertices) },
        ],
      })}
    />
  );
}

export function BenefitTab({ list }: { list: ShownList }): ReactNode {
  const [column, setColumn] = useState<string | null>(null);
  const { data, error, isLoading } = useReply('insights.benefit', { ...prefixOf(list), column });
  const names = list.graph.columns.map(({ name }) => name);
  return (
    <>
      <Flex align="center" gap="2" wrap="wrap">
        <Text weight="medium">Spread of the gain over</Text>
        <Choice
          label="Group by"
          value={column}
          options={[{ value: null, title: 'Coreness' }, ...optionsOf(names)]}
          onChange={setColumn}
        />
        {names.length === 0 && (
          <Text color="gray">Join a table on the graph’s screen to group by its columns.</Text>
        )}
      </Flex>
      <InlineError error={error} />
      {isLoading && <Loading />}
      {data && (
        <div className="report wide-table">
          <div className="pane report-chart">
            <BenefitChart shares={data} column={column} valueColumn={list.run.valueColumn} />
          </div>
          <Pane title="Groups" className="report-table">
            <DataTable
              label="Gain by group"
              rows={data}
              columns={shareColumns(column ?? 'Coreness')}
              rowKey={({ group }) => group}
              maxHeight="none"
            />
          </Pane>
        </div>
      )}
    </>
  );
}
