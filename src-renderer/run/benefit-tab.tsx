import { Flex, Text } from '@radix-ui/themes';
import { useState, type ReactNode } from 'react';
import type { Benefit, RunSummary, Share } from '../../src-shared/api';
import { objectiveOf } from '../../src-shared/objective';
import { BarChart } from '../charts/bar-chart';
import { Choice, optionsOf } from '../components/field';
import { InlineError, Loading, Notice } from '../components/notice';
import { numberColumn, type Column } from '../components/table/columns';
import { DataTable } from '../components/table/data-table';
import { TextLink } from '../components/text';
import { resetDraft } from '../new-run/drafts';
import { navigate } from '../state/navigation';
import { useReply } from '../state/requests';
import { formatNumber, formatPercent } from '../text/format';
import { TERMS } from '../text/terms';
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
    numberColumn('Reached', 76, reach, { hint: TERMS.reached, format: formatPercent }),
  ];
}

interface ChartProps {
  shares: Share[];
  column: string | null;
  run: RunSummary;
}

function BenefitChart({ shares, column, run }: ChartProps): ReactNode {
  const drawn =
    column === null ? shares : shares.toSorted((a, b) => b.gain - a.gain).slice(0, MOST_BARS);
  const title = `Gain${objectiveOf(run.plan).into} by ${column ?? 'coreness'}`;
  const heads = [
    { name: 'Followers', values: drawn.map(({ followers }) => followers) },
    { name: 'Anchors', values: drawn.map(({ anchors }) => anchors), color: 'anchor' as const },
  ];
  // An anchor who is in the core anyway is no part of the gain.
  const counted = [
    heads[0],
    { ...heads[1], values: drawn.map(({ gain, followers }) => gain - followers) },
  ];
  return (
    <BarChart
      title={drawn.length < shares.length ? `${title}, the largest ${MOST_BARS}` : title}
      description={`${title}. The table beside this chart holds the figures.`}
      categories={drawn.map(groupName)}
      categoryTitle={column === null ? 'Coreness without anchors' : undefined}
      horizontal={column !== null}
      valueTitle={run.plan.valueColumn ?? 'Members'}
      bars={
        objectiveOf(run.plan).countsHeads
          ? counted
          : [{ name: 'Gain', values: drawn.map(({ gain }) => gain) }]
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

function LeftOut({
  benefit,
  list: { graph, run },
}: {
  benefit: Benefit;
  list: ShownList;
}): ReactNode {
  const { leftOut, lowestLeftOut: levels } = benefit;
  if (leftOut === null) return null;

  function countOnly({ from, to }: NonNullable<typeof levels>): void {
    const bounds =
      from === to
        ? ({ operator: 'is', value: String(from) } as const)
        : ({ operator: 'between', value: String(from), upTo: String(to) } as const);
    const filter = { kind: 'filter', column: 'coreness', ofNetwork: true, ...bounds } as const;
    resetDraft(graph, { settings: run.settings, plan: { ...run.plan, count: [filter] } });
    navigate({ kind: 'new-run', graph: graph.id });
  }

  return (
    <Notice tone={levels ? 'warning' : 'info'}>
      {leftOut}{' '}
      {levels && (
        <TextLink onClick={() => countOnly(levels)}>
          Plan a run that counts only coreness {levels.from}
          {levels.to > levels.from && ` to ${levels.to}`}.
        </TextLink>
      )}
    </Notice>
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
        {data?.isExpected && <Text color="gray">The figures are means over the scenarios.</Text>}
        {names.length === 0 && (
          <Text color="gray">Join a table on the graph’s screen to group by its columns.</Text>
        )}
      </Flex>
      <InlineError error={error} />
      {isLoading && <Loading />}
      {data && <LeftOut benefit={data} list={list} />}
      {data && (
        <div className="report wide-table">
          <div className="pane report-chart">
            <BenefitChart shares={data.shares} column={column} run={list.run} />
          </div>
          <Pane title="Groups" className="report-table">
            <DataTable
              label="Gain by group"
              rows={data.shares}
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
