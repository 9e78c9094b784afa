import { Button, Flex, Text } from '@radix-ui/themes';
import { Download, Eye, Funnel } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import type { Filter, GraphSummary, ListPart, WatchList } from '../../src-shared/api';
import { describeFilter } from '../../src-shared/filters';
import { whyNoActivity } from '../../src-shared/leaving';
import { QuietButton } from '../components/buttons';
import { Chip } from '../components/chip';
import { LeaveChoice } from '../components/leave-choice';
import { useOpenMember } from '../components/member-link';
import { EmptyState, InlineError, Notice } from '../components/notice';
import { Page } from '../components/page';
import { PhaseProgress } from '../components/progress-bar';
import { SearchField } from '../components/search-field';
import { DataTable } from '../components/table/data-table';
import type { Sort } from '../components/table/sorting';
import { Term } from '../components/text';
import { FilterDialog } from '../new-run/filter-dialog';
import { useMenuCommand } from '../state/menu';
import { usePages } from '../state/pages';
import { call, useReply } from '../state/requests';
import { useDebounced } from '../state/timing';
import { countOf } from '../text/format';
import { hasChances, watchColumns, watchOrderOf } from './watch-columns';
import { WatchExport } from './watch-export';

export function WatchScreen({ graph }: { graph: GraphSummary }): ReactNode {
  const [isCancelled, setCancelled] = useState(false);
  const {
    data: counted = 0,
    error,
    dataUpdatedAt,
    refetch,
  } = useReply('leaving.countFalls', { graph: graph.id });
  useEffect(() => {
    if (dataUpdatedAt > 0 && counted < 1 && !isCancelled) void refetch();
  }, [counted, dataUpdatedAt, isCancelled, refetch]);

  return (
    <Page
      title="Watch list"
      fitted
      actions={<LeaveChoice graph={graph} />}
      description={
        <>
          First come those who {hasChances(graph) && 'may well leave, and '}would make the most
          others <Term name="would fall">fall</Term>.{' '}
          {graph.activity && (
            <>
              The <Term name="quiet" /> are left out.
            </>
          )}
        </>
      }
    >
      {!hasChances(graph) && (
        <Notice tone="info">
          {`${graph.activity?.whyNoForecast ?? whyNoActivity(graph)} A churn score of your own, in a joined table, can stand in for the forecast.`}
        </Notice>
      )}
      <InlineError error={error} />
      {counted === 1 ? (
        <WatchTable graph={graph} />
      ) : isCancelled ? (
        <EmptyState
          icon={Eye}
          title="The count was cancelled"
          action={<Button onClick={() => setCancelled(false)}>Go on counting</Button>}
        >
          On this network one departure can topple a great many, so it takes a while to count them
          all.
        </EmptyState>
      ) : (
        !error && (
          <Flex align="center" className="panel" direction="row">
            <PhaseProgress label="Counting" phase="Counting who would fall" fraction={counted} />
            <QuietButton onClick={() => setCancelled(true)}>Cancel</QuietButton>
          </Flex>
        )
      )}
    </Page>
  );
}

function WatchTable({ graph }: { graph: GraphSummary }): ReactNode {
  const [typed, setTyped] = useState('');
  const query = useDebounced(typed.trim());
  const [sort, setSort] = useState<Sort | null>(null);
  const [filters, setFilters] = useState<Filter[]>([]);
  const [dialog, setDialog] = useState<'filter' | 'export' | null>(null);
  const list: WatchList = { graph: graph.id, query, filters, order: watchOrderOf(graph, sort) };
  const { total, rows, first, error, readMore } = usePages('leaving.watchList', list);
  const columns = useMemo(() => watchColumns(graph), [graph]);
  const openMember = useOpenMember();
  const close = (): void => setDialog(null);
  useMenuCommand('export', () => setDialog('export'));

  /** The dialog stays open on a filter that cannot be put to its column. */
  async function addFilter(part: ListPart): Promise<void> {
    if (part.kind !== 'filter') return;
    await call('leaving.watchList', { ...list, filters: [part], offset: 0, limit: 1 });
    setFilters([...filters, part]);
  }

  return (
    <>
      <Flex align="center" gap="2" wrap="wrap">
        <Text role="status" mr="auto">
          {total !== undefined && <Text weight="medium">{countOf(total, 'member')}. </Text>}
          {first?.notAsked
            ? `That leaves out ${countOf(first.notAsked, 'member')} who declined, opted out or are held out.`
            : null}
        </Text>
        <SearchField label="Search by id or label" value={typed} onChange={setTyped} />
        <QuietButton onClick={() => setDialog('filter')}>
          <Funnel size={14} /> Filter…
        </QuietButton>
        <Button disabled={!total} onClick={() => setDialog('export')}>
          <Download size={14} /> Export…
        </Button>
      </Flex>
      {filters.length > 0 && (
        <Flex gap="2" wrap="wrap">
          {filters.map((filter, at) => (
            <Chip
              key={at}
              text={describeFilter(filter)}
              onRemove={() => setFilters(filters.toSpliced(at, 1))}
            />
          ))}
        </Flex>
      )}
      <InlineError error={error} />
      <DataTable
        key={JSON.stringify([query, filters])}
        label="Watch list"
        rows={rows}
        columns={columns}
        sort={sort}
        onSort={setSort}
        maxHeight="none"
        empty={total === undefined ? 'Loading…' : 'Nobody fits.'}
        onOpen={openMember}
        onEndReached={readMore}
      />
      {dialog === 'filter' && (
        <FilterDialog
          graph={graph}
          title="Watch list"
          effect="Shows only the members who fit."
          onAdd={addFilter}
          onClose={close}
        />
      )}
      {dialog === 'export' && (
        <WatchExport graph={graph} list={list} total={total ?? 0} onClose={close} />
      )}
    </>
  );
}
