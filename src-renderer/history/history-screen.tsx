import { Button, Flex } from '@radix-ui/themes';
import { uniq } from 'es-toolkit';
import { ChartSpline, History, Play } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { GraphSummary, RunSummary } from '../../src-shared/api';
import { METHODS, type MethodName } from '../../src-shared/methods';
import { Choice, optionsOf } from '../components/field';
import { EmptyState, Loading } from '../components/notice';
import { Page } from '../components/page';
import { SearchField } from '../components/search-field';
import { lookOf } from '../components/status-badge';
import { DataTable } from '../components/table/data-table';
import { useCheckedRows } from '../components/table/use-checked-rows';
import { Hint } from '../components/text';
import { attempt, deleteRuns } from '../state/commands';
import { entriesOf, screenOf, titlesById, type Entry } from '../state/entries';
import { navigate, useRuns } from '../state/navigation';
import { countOf } from '../text/format';
import { runColumns } from './run-columns';
import { RunsChart } from './runs-chart';

const CHART_HEIGHT = 150;

const nameOfEntry = (entry: Entry): string => entry.name;

export function HistoryScreen({ graph }: { graph: GraphSummary }): ReactNode {
  const runs = useRuns(graph.id);
  if (!runs) return <Loading />;
  const newRun = (
    <Button onClick={() => navigate({ kind: 'new-run', graph: graph.id })}>
      <Play size={14} /> Find anchors
    </Button>
  );
  return runs.length === 0 ? (
    <Page title="History" description={graph.name}>
      <EmptyState icon={History} title="No runs yet" action={newRun}>
        Set a budget and let Holdfast find whom to recruit. Every run is kept here with its results.
      </EmptyState>
    </Page>
  ) : (
    <Page
      fitted
      title="History"
      description={`${countOf(runs.length, 'run')} on ${graph.name}`}
      actions={newRun}
    >
      <RunTable graph={graph} runs={runs} />
    </Page>
  );
}

function RunTable({ graph, runs }: { graph: GraphSummary; runs: RunSummary[] }): ReactNode {
  const [filter, setFilter] = useState(NO_FILTER);
  const { checked, column, toggle, clear } = useCheckedRows(nameOfEntry);
  const entries = useMemo(() => entriesOf(runs), [runs]);
  const shown = useMemo(() => entries.filter((entry) => passes(entry, filter)), [entries, filter]);
  const titles = useMemo(() => titlesById(entries), [entries]);
  const columns = useMemo(() => [column, ...runColumns(runs, titles)], [column, runs, titles]);
  const selected = entries.filter(({ id }) => checked.has(id)).flatMap((entry) => entry.runs);
  const charted = entries.filter((entry) => entry.best).length > 1;
  const statuses = optionsOf(uniq(entries.map((entry) => lookOf(entry).title)));
  const methods = uniq(runs.map((run) => run.settings.method)).map((value) => ({
    value,
    title: METHODS[value].title,
  }));

  return (
    <>
      {charted && (
        <div className="panel" style={{ height: CHART_HEIGHT }}>
          <RunsChart entries={shown} titles={titles} />
        </div>
      )}
      <Flex align="center" gap="2" wrap="wrap">
        <SearchField
          label="Filter by name or notes"
          value={filter.words}
          onChange={(words) => setFilter({ ...filter, words })}
        />
        <Choice
          label="Status"
          value={filter.status}
          options={[{ value: null, title: 'Any status' }, ...statuses]}
          onChange={(status) => setFilter({ ...filter, status })}
        />
        <Choice
          label="Method"
          value={filter.method}
          options={[{ value: null, title: 'Any method' }, ...methods]}
          onChange={(method) => setFilter({ ...filter, method })}
        />
        <Flex gap="2" ml="auto">
          {selected.length === 0 ? (
            <Hint>Select runs to compare them.</Hint>
          ) : (
            <>
              <Button
                variant="soft"
                onClick={() =>
                  navigate({ kind: 'compare', graph: graph.id, runs: selected.map(({ id }) => id) })
                }
              >
                <ChartSpline size={14} /> Compare {selected.length}
              </Button>
              <Button
                variant="soft"
                color="gray"
                onClick={attempt(() => deleteRuns(selected).then(clear))}
              >
                Delete
              </Button>
            </>
          )}
        </Flex>
      </Flex>
      <DataTable
        label="Runs"
        rows={shown}
        columns={columns}
        initialSort={{ key: 'started', descending: true }}
        rowHeight={52}
        maxHeight="none"
        empty="No run fits these filters. Clear one to see more."
        onOpen={(entry) => navigate(screenOf(entry))}
        onToggle={toggle}
      />
    </>
  );
}

interface RunFilter {
  words: string;
  /** As its badge reads. */
  status: string | null;
  method: MethodName | null;
}

const NO_FILTER: RunFilter = { words: '', status: null, method: null };

/** Each word must occur in a name, the notes or a method of the entry. */
function passes(entry: Entry, { words, status, method }: RunFilter): boolean {
  const texts = entry.runs.flatMap((run) => [
    run.name,
    run.notes,
    METHODS[run.settings.method].title,
  ]);
  const text = [entry.name, ...texts].join(' ').toLowerCase();
  return (
    (status === null || lookOf(entry).title === status) &&
    (method === null || entry.runs.some((run) => run.settings.method === method)) &&
    words
      .toLowerCase()
      .split(/\s+/)
      .every((word) => text.includes(word))
  );
}
