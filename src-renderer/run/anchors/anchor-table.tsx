import { Badge } from '@radix-ui/themes';
import type { UseQueryResult } from '@tanstack/react-query';
import { Copy, Group } from 'lucide-react';
import { useDeferredValue, useMemo, useRef, useState, type ReactNode } from 'react';
import type { AnchorRow } from '../../../src-shared/api';
import { inProse } from '../../../src-shared/explanations';
import { ToolButton } from '../../charts/tool-buttons';
import { AnswerMarks, toggleAnswer } from '../../components/answer-marks';
import { MemberButton, useOpenMember } from '../../components/member-link';
import { InlineError, Loading } from '../../components/notice';
import { SearchField } from '../../components/search-field';
import type { Column } from '../../components/table/columns';
import { DataTable } from '../../components/table/data-table';
import { matches } from '../../components/table/member-columns';
import { call, type Reply } from '../../state/requests';
import { toast, toastError } from '../../state/toasts';
import { useWidth } from '../../state/use-width';
import { countOf, formatNumber, nameOf } from '../../text/format';
import { TERMS } from '../../text/terms';
import { Pane } from '../pane';
import type { ShownList } from '../shown-list';
import { anchorColumns, columnsWithin } from './anchor-columns';
import { arePartners, groupsTogether } from './partner-groups';
import { tableText } from './table-text';
import './anchor-table.css';

/** What the pane's padding and the table's border and scroll bar take of its width. */
const FRAME_WIDTH = 34;

interface Props {
  list: ShownList;
  anchors: UseQueryResult<Reply<'insights.anchors'>>;
  selected: string;
  onSelect: (id: string) => void;
  /** It then has every column, even if it has to scroll sideways. */
  isEnlarged: boolean;
  tools: ReactNode;
}

export function AnchorTable(props: Props): ReactNode {
  const { list, anchors, selected, onSelect, isEnlarged, tools } = props;
  const { run, graph } = list;
  const { data, error } = anchors;
  const pane = useRef<HTMLElement>(null);
  const width = useWidth(pane) - FRAME_WIDTH;
  const openMember = useOpenMember();
  const [typed, setTyped] = useState('');
  const query = useDeferredValue(typed);
  const [together, setTogether] = useState(false);
  const byId = useMemo(() => new Map(data?.rows.map((row) => [row.id, row])), [data]);
  const rows = useMemo(() => {
    const found = data?.rows.filter((row) => matches(row, query)) ?? [];
    return together ? groupsTogether(found) : found;
  }, [data, query, together]);
  const answers = new Map(list.answers.map(({ id, answer }) => [id, answer]));
  const partnersOf = ({ partners }: AnchorRow): string[] =>
    partners.map((id) => nameOf(byId.get(id) ?? { id, label: null }));
  const allPartnersOf = (row: AnchorRow): string =>
    [
      ...partnersOf(row),
      ...(row.morePartners > 0 ? [`${formatNumber(row.morePartners)} more`] : []),
    ].join('; ');
  const chosen = byId.get(selected);

  const name: Column<AnchorRow> = {
    key: 'name',
    title: graph.labelColumn === null ? 'Id' : 'Name',
    leastWidth: isEnlarged ? 320 : 60,
    value: nameOf,
    cell: (row) => (
      <AnchorName
        row={row}
        partners={partnersOf(row)}
        isContacted={answers.get(row.id) === 'contacted'}
      />
    ),
  };
  const answer: Column<AnchorRow> = {
    key: 'answer',
    title: 'Answer',
    width: 64,
    hint: 'Whether the member accepted or declined. Space changes the mark of the selected row.',
    value: ({ id }) => answers.get(id) ?? null,
    cell: (row) => (
      <AnswerMarks
        run={run.id}
        member={row}
        given={answers.get(row.id)}
        focusable={row.id === selected}
        lacksContacted
      />
    ),
  };
  const columns = anchorColumns(list, { name, answer }, data?.columns ?? []);

  function copy(): void {
    const all = [
      ...columnsWithin(columns, Infinity),
      { key: 'group', title: 'Group', value: ({ group }: AnchorRow) => group },
      { key: 'partners', title: 'Partners', value: allPartnersOf },
    ];
    const copied = rows.filter(({ id }) => answers.get(id) !== 'held out');
    call('app.copy', { text: tableText(all, copied) })
      .then(() => toast(`Copied ${countOf(copied.length, 'row')}.`))
      .catch(toastError);
  }

  return (
    <Pane
      ref={pane}
      title="Anchors"
      className="anchors-pane"
      tools={
        <>
          <SearchField label="Search anchors" value={typed} onChange={setTyped} />
          {data?.rows.some(({ group }) => group !== null) && (
            <ToolButton
              icon={Group}
              label="Bring partner groups together"
              pressed={together}
              onClick={() => setTogether(!together)}
            />
          )}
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
          columns={columnsWithin(columns, isEnlarged ? Infinity : width)}
          rowClass={(row) => chosen !== undefined && arePartners(row, chosen) && 'partner'}
          selected={selected}
          onEnter={openMember}
          onSelect={({ id }) => onSelect(id)}
          onToggle={({ id }) => toggleAnswer(run.id, id, answers.get(id))}
          rowHeight={28}
          maxHeight="none"
          empty="No anchor matches."
        />
      )}
    </Pane>
  );
}

const NAMED = { inRow: 3, inTooltip: 20 };

/** Groups that follow one another differ in colour. */
function toneOf(group: string | null): number | undefined {
  return group === null ? undefined : group.charCodeAt(group.length - 1) % 2;
}

/** The whole name, and under it the anchor's partner group and the names of its partners. */
function AnchorName({
  row,
  partners,
  isContacted,
}: {
  row: AnchorRow;
  partners: string[];
  isContacted: boolean;
}): ReactNode {
  const named = (most: number): string => inProse(partners, most, 'and', row.morePartners);
  return (
    <div className="anchor-name" data-tone={toneOf(row.group)}>
      <bdi>{nameOf(row)}</bdi>
      <MemberButton member={row} />
      {row.isNew && (
        <Badge
          color="green"
          highContrast
          ml="1"
          title="It was not on the list that this one replaces."
        >
          New
        </Badge>
      )}
      {isContacted && (
        <Badge highContrast ml="1">
          Contacted
        </Badge>
      )}
      {partners.length > 0 && (
        <div className="partners" title={`Partners: ${named(NAMED.inTooltip)}`}>
          {row.group !== null && (
            <span className="partner-group" title={TERMS['partner group']}>
              Group {row.group}
            </span>
          )}{' '}
          with {named(NAMED.inRow)}
        </div>
      )}
    </div>
  );
}
