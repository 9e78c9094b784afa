import { SegmentedControl, Text } from '@radix-ui/themes';
import { useState, type ReactNode } from 'react';
import type { GraphSummary } from '../../src-shared/api';
import { useOpenMember } from '../components/member-link';
import { InlineError } from '../components/notice';
import { Panel } from '../components/page';
import { numberColumn, type Column } from '../components/table/columns';
import { DataTable } from '../components/table/data-table';
import { identityColumns } from '../components/table/member-columns';
import { useReply } from '../state/requests';
import { countOf, formatNumber } from '../text/format';
import type { Contender } from './contender';
import { overlapOf, type OverlapRow } from './overlap';

type Row = OverlapRow & { label: string | null };

const LETTER_WIDTH = 7;

interface Props {
  graph: GraphSummary;
  /** At least two, each with a list. */
  contenders: Contender[];
}

export function OverlapPanel({ graph, contenders }: Props): ReactNode {
  const [shown, setShown] = useState('all');
  const openMember = useOpenMember();
  const overlap = overlapOf(contenders.map(({ set }) => set?.anchors ?? []));
  const run = contenders[0].run.id;
  const labelColumn = useReply('runs.get', { run }).data?.labelColumn ?? null;
  const request =
    labelColumn === null ? null : { graph: graph.id, run, ids: overlap.map(({ id }) => id) };
  const members = useReply('members.get', request, { keepPrevious: true });
  const labels = new Map(members.data?.map(({ id, label }) => [id, label]));

  const isShared = ({ lists }: OverlapRow): boolean => lists === contenders.length;
  const shared = overlap.filter(isShared).length;
  const alone = overlap.filter(({ lists }) => lists === 1).length;
  const rows = overlap
    .filter((row) => shown === 'all' || isShared(row) === (shown === 'shared'))
    .map((row): Row => ({ ...row, label: labels.get(row.id) ?? null }));

  const columns: Column<Row>[] = [
    ...identityColumns({ ...graph, labelColumn }),
    numberColumn('In lists', 76, ({ lists }) => lists),
    ...contenders.map(({ run, title }, index): Column<Row> => ({
      key: `run-${run.id}`,
      title,
      hint: `Rank in ${title}`,
      width: Math.min(220, 36 + LETTER_WIDTH * title.length),
      numeric: true,
      value: ({ ranks }) => ranks[index],
      cell: ({ ranks }) =>
        ranks[index] === null ? <Text color="gray">–</Text> : `#${ranks[index]}`,
    })),
  ];

  return (
    <Panel
      title="Shared and differing anchors"
      description={`${countOf(shared, 'anchor is', 'anchors are')} in all ${contenders.length} lists, and ${formatNumber(alone)} in one list only. The table gives each anchor’s rank.`}
      actions={
        <SegmentedControl.Root aria-label="Anchors shown" value={shown} onValueChange={setShown}>
          <SegmentedControl.Item value="all">All</SegmentedControl.Item>
          <SegmentedControl.Item value="shared">Shared</SegmentedControl.Item>
          <SegmentedControl.Item value="differing">Differing</SegmentedControl.Item>
        </SegmentedControl.Root>
      }
    >
      <InlineError error={members.error} />
      <DataTable
        label="Anchors of the compared runs"
        rows={rows}
        columns={columns}
        onEnter={openMember}
        empty={
          shown === 'shared' ? 'No anchor is in every list.' : 'The lists hold the same anchors.'
        }
      />
    </Panel>
  );
}
