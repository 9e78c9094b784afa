import { Badge } from '@radix-ui/themes';
import { useMemo, type ReactNode } from 'react';
import type { AnchorRow, Member } from '../../../src-shared/api';
import { formatGain } from '../../../src-shared/money';
import { QuietButton } from '../../components/buttons';
import { useOpenMember } from '../../components/member-link';
import { numberColumn, type Column } from '../../components/table/columns';
import { DataTable } from '../../components/table/data-table';
import { identityColumns, STANDING_COLUMNS } from '../../components/table/member-columns';
import { useReply } from '../../state/requests';
import { nameOf } from '../../text/format';
import { TERMS } from '../../text/terms';
import { worthColumn } from '../anchors/anchor-columns';
import { prefixOf, type ShownList } from '../shown-list';

const CHANGE_COLORS = { Added: 'green', Dropped: 'red' } as const;

interface Props {
  list: ShownList;
  draft: string[];
  /** Drops an anchor of the draft, or takes a dropped one back. */
  onToggle: (id: string) => void;
}

/** In the unedited list. Under assumptions, the plain gain is not what an anchor was chosen for. */
function worthInDraft(list: ShownList, anchors: readonly AnchorRow[]): Column<Member> {
  const lost = {
    title: 'Gain lost',
    hint: TERMS['gain lost'],
    value: (row: AnchorRow) => row.gainLost,
  };
  const { title, hint, value } = list.set.expectation ? worthColumn(list) : lost;
  const worths = new Map(anchors.map((row) => [row.id, Number(value?.(row))]));
  return numberColumn(title, 152, ({ id }) => worths.get(id) ?? null, {
    hint,
    format: (gain) => formatGain(gain, list.run.plan),
  });
}

export function DraftTable({ list, draft, onToggle }: Props): ReactNode {
  const original = new Set(list.set.anchors.slice(0, list.size));
  const openMember = useOpenMember();
  const drafted = new Set(draft);
  const ids = draft.filter((id) => !original.has(id)).reverse();
  const added = useReply(
    'members.get',
    { graph: list.graph.id, run: list.run.id, ids },
    { keepPrevious: true },
  ).data;
  const anchors = useReply('insights.anchors', prefixOf(list)).data?.rows;
  const rows = useMemo(() => [...(added ?? []), ...(anchors ?? [])], [added, anchors]);

  function changeOf({ id }: Member): keyof typeof CHANGE_COLORS | null {
    if (!drafted.has(id)) return 'Dropped';
    return original.has(id) ? null : 'Added';
  }

  const columns: Column<Member>[] = [
    ...identityColumns(list.graph),
    ...STANDING_COLUMNS,
    worthInDraft(list, anchors ?? []),
    {
      key: 'change',
      title: 'Change',
      width: 96,
      value: changeOf,
      cell: (member) => {
        const change = changeOf(member);
        return (
          change && (
            <Badge color={CHANGE_COLORS[change]} highContrast>
              {change}
            </Badge>
          )
        );
      },
    },
    {
      key: 'toggle',
      title: 'Drop or restore',
      width: 88,
      numeric: true,
      cell: (member) => {
        const action = drafted.has(member.id) ? 'Drop' : 'Restore';
        return (
          <QuietButton
            size="1"
            tabIndex={-1}
            aria-label={`${action} ${nameOf(member)}`}
            onClick={() => onToggle(member.id)}
          >
            {action}
          </QuietButton>
        );
      },
    },
  ];

  return (
    <DataTable
      label="Edited list; Space drops or restores an anchor"
      rows={rows}
      columns={columns}
      onEnter={openMember}
      onToggle={({ id }) => onToggle(id)}
      maxHeight="none"
      empty={anchors ? 'Add an anchor by hand, or paste a list.' : 'Loading…'}
    />
  );
}
