import type { UseQueryResult } from '@tanstack/react-query';
import { Copy } from 'lucide-react';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import type { Reply } from '../../../src-shared/api';
import type { AnchorRow } from '../../../src-shared/api/insights';
import { ToolButton } from '../../charts/tool-buttons';
import { Loading } from '../../components/empty-state';
import { InlineError } from '../../components/notice';
import { SearchField } from '../../components/search-field';
import type { Column } from '../../components/table/columns';
import { DataTable } from '../../components/table/data-table';
import { call } from '../../state/requests';
import { toast, toastError } from '../../state/toasts';
import { countOf, nameOf } from '../../text/format';
import { matches } from '../member-columns';
import { Pane } from '../pane';
import type { ShownList } from '../shown-list';
import { anchorColumns } from './anchor-columns';
import { AnswerMarks, nextAnswer, recordAnswer, ReplaceBar } from './answers';
import { tableText } from './table-text';

interface Props {
  list: ShownList;
  anchors: UseQueryResult<Reply<'insights.anchors'>>;
  selected: string;
  onSelect: (id: string) => void;
  tools: ReactNode;
}

export function AnchorTable({ list, anchors, selected, onSelect, tools }: Props): ReactNode {
  const { run } = list;
  const { data, error } = anchors;
  const [typed, setTyped] = useState('');
  const query = useDeferredValue(typed);
  const rows = useMemo(() => data?.rows.filter((row) => matches(row, query)) ?? [], [data, query]);
  const answers = new Map(run.answers.map(({ id, answer }) => [id, answer]));

  const answerColumn: Column<AnchorRow> = {
    key: 'answer',
    title: 'Answer',
    width: 74,
    hint: 'Whether the member accepted or declined. Space changes the mark of the selected row.',
    value: ({ id }) => answers.get(id) ?? null,
    cell: (row) => (
      <AnswerMarks
        name={nameOf(row)}
        given={answers.get(row.id)}
        focusable={row.id === selected}
        onAnswer={(answer) => recordAnswer(run.id, row.id, answer)}
      />
    ),
  };
  const columns = anchorColumns(list, answerColumn, data?.columns ?? []);

  function copy(): void {
    call('app.copy', { text: tableText(columns, rows) })
      .then(() => toast(`Copied ${countOf(rows.length, 'row')}.`))
      .catch(toastError);
  }

  return (
    <Pane
      title="Anchors"
      className="anchors-pane"
      tools={
        <>
          <SearchField label="Search anchors" value={typed} onChange={setTyped} />
          <ToolButton icon={Copy} label="Copy table" onClick={copy} />
          {tools}
        </>
      }
    >
      <InlineError error={error} />
      {anchors.isLoading && <Loading>Weighing each anchor…</Loading>}
      {data && (
        <DataTable
          label="Anchors"
          rows={rows}
          columns={columns}
          rowKey={({ id }) => id}
          selected={selected}
          onSelect={({ id }) => onSelect(id)}
          onToggle={({ id }) => recordAnswer(run.id, id, nextAnswer(answers.get(id)))}
          rowHeight={28}
          maxHeight="none"
          empty="No anchor matches."
        />
      )}
      <ReplaceBar list={list} />
    </Pane>
  );
}
