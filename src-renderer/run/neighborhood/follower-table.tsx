import { Flex } from '@radix-ui/themes';
import { useState, type ReactNode } from 'react';
import type { FollowerRow, GraphSummary, Prefix } from '../../../src-shared/api';
import { Choice } from '../../components/field';
import { MemberButton, useOpenMember } from '../../components/member-link';
import { InlineError } from '../../components/notice';
import { SearchField } from '../../components/search-field';
import { numberColumn, type Column } from '../../components/table/columns';
import { DataTable } from '../../components/table/data-table';
import { cellColumns } from '../../components/table/member-columns';
import { usePages } from '../../state/pages';
import { useDebounced } from '../../state/timing';
import { countOf, nameOf } from '../../text/format';
import { TERMS } from '../../text/terms';
import { corenessChange } from '../picture/scene';
import type { Scope, Select } from '../shown-list';

const COLUMNS: Column<FollowerRow>[] = [
  numberColumn('Coreness', 80, ({ coreness }) => coreness, {
    hint: TERMS.coreness,
    cell: corenessChange,
  }),
  numberColumn('Depends on', 100, ({ dependencies }) => dependencies, {
    hint: TERMS['depends on'],
  }),
];

function nameCell(row: FollowerRow): ReactNode {
  return (
    <span title={nameOf(row)}>
      {nameOf(row)}
      <MemberButton member={row} />
    </span>
  );
}

const SCOPES: { value: Scope; title: string }[] = [
  { value: 'lost', title: 'Lost without this anchor' },
  { value: 'added', title: 'Added by this anchor' },
  { value: 'all', title: 'Of the whole list' },
];

interface Props {
  graph: GraphSummary;
  prefix: Prefix;
  anchor: string | null;
  scope: Scope;
  selected: string | null;
  select: Select;
}

export function FollowerTable({
  graph,
  prefix,
  anchor,
  scope,
  selected,
  select,
}: Props): ReactNode {
  const openMember = useOpenMember();
  const [typed, setTyped] = useState('');
  const query = useDebounced(typed.trim());
  const request = { ...prefix, anchor: scope === 'all' ? null : anchor, query };
  const { rows, total, complete, error, readMore } = usePages(
    'insights.followers',
    anchor === null ? null : request,
  );
  const title = total === undefined ? 'Followers' : countOf(total, 'follower');
  const columns = [
    { key: 'name', title, leastWidth: 150, value: nameOf, cell: nameCell },
    ...COLUMNS,
    ...cellColumns(
      graph,
      graph.columns.map(({ name }) => name),
    ),
  ];

  return (
    <div className="neighborhood-view">
      <Flex gap="2" className="follower-tools">
        <SearchField label="Search followers" value={typed} onChange={setTyped} />
        <Choice
          label="Which followers"
          value={scope}
          options={SCOPES}
          onChange={(next) => select({ scope: next, follower: null })}
        />
      </Flex>
      <InlineError error={error} />
      <DataTable
        label="Followers"
        rows={rows}
        columns={columns}
        sortable={complete}
        selected={selected}
        onEnter={openMember}
        onSelect={({ id }) => select({ follower: id })}
        onEndReached={readMore}
        rowHeight={28}
        maxHeight="none"
        empty={
          total === undefined ? 'Loading…' : query === '' ? 'No followers.' : 'No follower matches.'
        }
      />
    </div>
  );
}
