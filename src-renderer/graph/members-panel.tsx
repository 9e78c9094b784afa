import { Button, Flex, Text } from '@radix-ui/themes';
import { uniq } from 'es-toolkit';
import { Table2 } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { Erasure, GraphSummary, Member } from '../../src-shared/api';
import { erasureSentence } from '../../src-shared/deletions';
import { LIST_NAMES, type ListName } from '../../src-shared/plan';
import { LabelChoice } from '../components/label-choice';
import { useOpenMember } from '../components/member-link';
import { FormModal } from '../components/modal';
import { InlineError } from '../components/notice';
import { Panel } from '../components/page';
import { SearchField } from '../components/search-field';
import { DataTable } from '../components/table/data-table';
import { memberColumns, memberOrderOf } from '../components/table/member-columns';
import type { Sort } from '../components/table/sorting';
import { useCheckedRows } from '../components/table/use-checked-rows';
import { addToList } from '../new-run/add-to-list';
import type { Change, Draft } from '../new-run/draft';
import { changeDraft } from '../new-run/drafts';
import { attempt, pickAndJoin, warnOfBackups } from '../state/commands';
import { navigate } from '../state/navigation';
import { usePages } from '../state/pages';
import { call } from '../state/requests';
import { useDebounced } from '../state/timing';
import { toast } from '../state/toasts';
import { countOf, formatNumber, nameOf, sampleOf } from '../text/format';
import { labelOf } from '../text/labels';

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
  const openMember = useOpenMember();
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
          : 'Open one, or select some for a run’s lists.'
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
        sort={sort}
        onSort={setSort}
        maxHeight={306}
        empty={total === undefined ? 'Loading…' : 'Nobody has that id or label. Try a part of it.'}
        onOpen={toggle}
        onEnter={openMember}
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

interface EraseProps {
  ids: string[];
  onErased: () => void;
  onClose: () => void;
}

function EraseDialog({ ids, onErased, onClose }: EraseProps): ReactNode {
  async function erase(): Promise<void> {
    const erasures: Erasure[] = [];
    for (const id of ids) erasures.push(await call('consents.erase', { id }));
    const all = (field: keyof Erasure): string[] =>
      uniq(erasures.flatMap((erasure) => erasure[field]));
    const lookAlikes = all('lookAlikes').filter((id) => !ids.includes(id));
    toast(erasureSentence({ ids: all('ids'), lookAlikes }));
    warnOfBackups({ backups: all('backups') });
    onErased();
  }

  return (
    <FormModal
      title={`Erase ${countOf(ids.length, 'member')}?`}
      description={`This takes the name, cells, activity and answers of ${sampleOf(ids)} out of every graph and run in the workspace, and cannot be undone. The id and its ties stay, and no run will ask them.`}
      submit="Erase"
      destructive
      onSubmit={erase}
      onClose={onClose}
    />
  );
}
