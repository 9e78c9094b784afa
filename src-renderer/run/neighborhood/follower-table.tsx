import { SegmentedControl } from '@radix-ui/themes';
import { useState, type ReactNode } from 'react';
import type { FollowerRow } from '../../../src-shared/api/insights';
import { InlineError } from '../../components/notice';
import { SearchField } from '../../components/search-field';
import type { Column } from '../../components/table/columns';
import { DataTable } from '../../components/table/data-table';
import { usePages } from '../../state/pages';
import { useDebounced } from '../../state/use-debounced';
import { countOf, nameOf } from '../../text/format';
import { TERMS } from '../../text/terms';
import { cellColumns, numberColumn } from '../member-columns';
import { Pane } from '../pane';
import { corenessChange } from '../picture/scene';
import { prefixOf, type ShownList } from '../shown-list';

const COLUMNS: Column<FollowerRow>[] = [
  { key: 'name', title: 'Follower', value: nameOf },
  {
    ...numberColumn('Coreness', 80, ({ coreness }) => coreness, TERMS.coreness),
    cell: corenessChange,
  },
  numberColumn(
    'Needs',
    58,
    ({ dependencies }) => dependencies,
    'How many anchors it cannot do without. With 0, other anchors would stand in for any one.',
  ),
];

interface Props {
  list: ShownList;
  anchor: string | null;
  selected: string | null;
  onSelect: (id: string) => void;
}

export function FollowerTable({ list, anchor, selected, onSelect }: Props): ReactNode {
  const [scope, setScope] = useState('anchor');
  const [typed, setTyped] = useState('');
  const query = useDebounced(typed.trim());
  const request = { ...prefixOf(list), anchor: scope === 'anchor' ? anchor : null, query };
  const { rows, total, complete, error, readMore } = usePages(
    'insights.followers',
    anchor === null ? null : request,
  );
  const { graph } = list;
  const columns = [
    ...COLUMNS,
    ...cellColumns(
      graph,
      graph.columns.map(({ name }) => name),
    ),
  ];

  return (
    <Pane
      title={total === undefined ? 'Followers' : countOf(total, 'follower')}
      className="followers-pane"
      tools={
        <SegmentedControl.Root
          size="1"
          aria-label="Whose followers"
          value={scope}
          onValueChange={setScope}
        >
          <SegmentedControl.Item value="anchor">Anchor</SegmentedControl.Item>
          <SegmentedControl.Item value="list">List</SegmentedControl.Item>
        </SegmentedControl.Root>
      }
    >
      <SearchField label="Search followers" value={typed} onChange={setTyped} />
      <InlineError error={error} />
      <DataTable
        label="Followers"
        rows={rows}
        columns={columns}
        rowKey={({ id }) => id}
        sortable={complete}
        selected={selected}
        onSelect={({ id }) => onSelect(id)}
        onEndReached={readMore}
        rowHeight={28}
        maxHeight="none"
        empty={
          total === undefined ? 'Loading…' : query === '' ? 'No followers.' : 'No follower matches.'
        }
      />
    </Pane>
  );
}
