import { Badge, DropdownMenu, Flex } from '@radix-ui/themes';
import { useMemo, useState, type ReactNode } from 'react';
import type {
  GraphSummary,
  Mark,
  OutreachRow,
  RunDetail,
  MemberStatus,
} from '../../src-shared/api';
import { STATUS_TITLES, STATUSES } from '../../src-shared/launches';
import { formatCost } from '../../src-shared/money';
import { AnswerMarks, MARKS, takesMarks } from '../components/answer-marks';
import { QuietButton } from '../components/buttons';
import { Choice } from '../components/field';
import { MemberLink, useOpenMember } from '../components/member-link';
import { Menu } from '../components/menu';
import { InlineError } from '../components/notice';
import { SearchField } from '../components/search-field';
import { numberColumn, type Column } from '../components/table/columns';
import { DataTable } from '../components/table/data-table';
import { cellColumns, matches } from '../components/table/member-columns';
import { useCheckedRows } from '../components/table/use-checked-rows';
import { useAction } from '../state/requests';
import { formatNumber, nameOf } from '../text/format';

const FILTERS = [
  { value: null, title: 'All but the held out' },
  ...STATUSES.map((value) => ({ value, title: STATUS_TITLES[value] })),
];

const NAME: Column<OutreachRow> = {
  key: 'name',
  title: 'Member',
  width: 230,
  value: nameOf,
  cell: (row) => (
    <Flex align="center" gap="2">
      <MemberLink member={row} isInRow />
      {row.isReplacement && (
        <Badge color="green" highContrast>
          Replacement
        </Badge>
      )}
    </Flex>
  ),
};

interface Props {
  run: RunDetail;
  graph: GraphSummary;
  rows: OutreachRow[];
  /** The names of their cells. */
  cellNames: string[];
}

/** The campaign's members, to be marked one at a time or many at once. */
export function OutreachTable({ run, graph, rows: all, cellNames }: Props): ReactNode {
  const [query, setQuery] = useState('');
  const [filter, setFilter] = useState<MemberStatus | null>(null);
  const { checked, column, toggle, checkAll, clear } = useCheckedRows<OutreachRow>(nameOf);
  const answer = useAction('consents.answer');
  const openMember = useOpenMember();
  const rows = useMemo(
    () =>
      all.filter(
        (row) =>
          (filter ? row.status === filter : row.status !== 'held out') && matches(row, query),
      ),
    [all, filter, query],
  );
  // No refusal is undone in passing, among many others.
  const isMarkable = ({ status }: OutreachRow): boolean =>
    takesMarks(status) && (status !== 'declined' || filter === 'declined');
  const markable = rows.filter(isMarkable);
  // Nobody is marked who is out of sight.
  const ids = markable.map(({ id }) => id).filter((id) => checked.has(id));
  const mark = (given: Mark | null): void =>
    answer.mutate({ run: run.id, ids, answer: given }, { onSuccess: clear });

  const isForCalls = (name: string): boolean =>
    run.callListColumns.includes(name) &&
    name !== run.plan.costColumn &&
    graph.columns.some((own) => own.name === name && !own.ofActivity);
  const cells = cellColumns(graph, cellNames)
    .filter(({ title }) => isForCalls(title))
    .map((own) => ({ ...own, width: undefined, leastWidth: 120 }));
  const status = ({ status }: OutreachRow): string => STATUS_TITLES[status];
  const columns: Column<OutreachRow>[] = [
    { ...column, cell: (row) => isMarkable(row) && column.cell?.(row) },
    NAME,
    { key: 'status', title: 'Status', width: 96, value: status },
    {
      key: 'marks',
      title: 'Answer',
      // With nothing after it, it takes the spare room, so that the marks stay near the name.
      width: cells.length > 0 ? 100 : undefined,
      cell: (row) =>
        takesMarks(row.status) && (
          <AnswerMarks run={run.id} member={row} given={row.status} focusable={false} />
        ),
    },
    ...(run.plan.costColumn === null
      ? []
      : [
          numberColumn<OutreachRow>('Cost', 80, ({ cost }) => cost, {
            format: (amount) => formatCost(amount, run.plan),
          }),
        ]),
    ...cells,
  ];
  return (
    <>
      <Flex align="center" gap="2" wrap="wrap">
        <Choice label="Show" value={filter} options={FILTERS} onChange={setFilter} />
        <SearchField label="Search members" value={query} onChange={setQuery} />
        <QuietButton
          ml="auto"
          disabled={markable.length === 0}
          onClick={() => (ids.length > 0 ? clear() : checkAll(markable))}
        >
          {ids.length > 0 ? 'Select none' : 'Select all'}
        </QuietButton>
        <Menu
          button={
            <QuietButton disabled={ids.length === 0}>
              Mark {ids.length > 0 && `${formatNumber(ids.length)} `}as <DropdownMenu.TriggerIcon />
            </QuietButton>
          }
        >
          {MARKS.map(({ mark: given }) => (
            <DropdownMenu.Item key={given} onSelect={() => mark(given)}>
              {STATUS_TITLES[given]}
            </DropdownMenu.Item>
          ))}
          <DropdownMenu.Item onSelect={() => mark(null)}>
            {STATUS_TITLES['to ask']}
          </DropdownMenu.Item>
        </Menu>
      </Flex>
      <InlineError error={answer.error} />
      <DataTable
        label="Call list"
        rows={rows}
        columns={columns}
        onToggle={(row) => isMarkable(row) && toggle(row)}
        onEnter={openMember}
        maxHeight="none"
        empty="Nobody fits."
      />
    </>
  );
}
