import { Button, Flex, Text } from '@radix-ui/themes';
import { Table2 } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { Member } from '../../src-shared/api/common';
import type { GraphSummary } from '../../src-shared/api/graphs';
import { LIST_NAMES, type ListName } from '../../src-shared/plan';
import { LabelChoice } from '../components/label-choice';
import { InlineError } from '../components/notice';
import { Panel } from '../components/page';
import { SearchField } from '../components/search-field';
import { DataTable } from '../components/table/data-table';
import { memberColumns, memberOrderOf } from '../components/table/member-columns';
import { useCheckedRows } from '../components/table/use-checked-rows';
import type { Sort } from '../components/table/use-sorted-rows';
import type { Change, Draft } from '../new-run/draft';
import { changeDraft } from '../new-run/drafts';
import { addToList } from '../new-run/lists';
import { attempt, pickAndJoin } from '../state/commands';
import { navigate } from '../state/navigation';
import { usePages } from '../state/pages';
import { useDebounced } from '../state/use-debounced';
import { countOf, formatNumber, nameOf } from '../text/format';
import { labelOf } from '../text/labels';
import { EraseDialog } from './erase-dialog';

export function MembersPanel({ graph }: { graph: GraphSummary }): ReactNode {
  const [typed, setTyped] = useState('');
  const query = useDebounced(typed.trim());
  const [sort, setSort] = useState<Sort | null>(null);
  const order = memberOrderOf(graph, sort);
  const { total, rows, error, readMore } = usePages('members.search', {
    graph: graph.id,
    query,
    order,
  });
  const { checked, column, toggle, clear } = useCheckedRows<Member>(nameOf);
  const columns = useMemo(() => [column, ...memberColumns(graph)], [column, graph]);
  const [isErasing, setErasing] = useState(false);

  async function addTo(list: ListName): Promise<void> {
    const form = { graph, onChange: (change: Change<Draft>) => changeDraft(graph, change) };
    await addToList(form, list, { kind: 'ids', source: 'Selection', ids: [...checked] });
    navigate({ kind: 'new-run', graph: graph.id });
  }

  return (
    <Panel
      title="Members"
      description={
        query && total !== undefined
          ? countOf(total, 'match', 'matches')
          : 'Select some for a run’s lists.'
      }
      actions={
        <>
          <LabelChoice graph={graph} />
          <Button variant="soft" color="gray" onClick={attempt(() => pickAndJoin(graph.id))}>
            <Table2 size={14} /> Join a table…
          </Button>
          <SearchField label="Search by id or label" value={typed} onChange={setTyped} />
        </>
      }
    >
      <InlineError error={error} />
      <DataTable
        key={query}
        label="Members"
        rows={rows}
        columns={columns}
        rowKey={(member) => member.id}
        sort={sort}
        onSort={setSort}
        maxHeight={306}
        empty={total === undefined ? 'Loading…' : 'Nobody has that id or label. Try a part of it.'}
        onOpen={toggle}
        onToggle={toggle}
        onEndReached={readMore}
      />
      {checked.size > 0 && (
        <Flex align="center" gap="2" wrap="wrap">
          <Text weight="medium" role="status">
            {formatNumber(checked.size)} selected. For new runs:
          </Text>
          {LIST_NAMES.map((list) => (
            <Button key={list} variant="soft" onClick={attempt(() => addTo(list))}>
              {labelOf(list)}
            </Button>
          ))}
          <Button
            variant="soft"
            color="red"
            highContrast
            ml="auto"
            onClick={() => setErasing(true)}
          >
            Erase…
          </Button>
          <Button variant="soft" color="gray" onClick={clear}>
            Clear
          </Button>
        </Flex>
      )}
      {isErasing && (
        <EraseDialog ids={[...checked]} onErased={clear} onClose={() => setErasing(false)} />
      )}
    </Panel>
  );
}
