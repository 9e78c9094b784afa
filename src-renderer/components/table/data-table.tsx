import { Tooltip, VisuallyHidden } from '@radix-ui/themes';
import { useVirtualizer } from '@tanstack/react-virtual';
import { clamp, sumBy } from 'es-toolkit';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { formatNumber } from '../../text/format';
import type { Column } from './columns';
import { useSortedRows, type Sort, type Sorting } from './sorting';
import './data-table.css';

const HEADER_HEIGHT = 32;
const LEAST_SHARED_WIDTH = 120;
const PAGE_ROWS = 10;

interface Props<Row> extends Sorting {
  label: string;
  /** Keep the array's identity between renders, or it is sorted again each time. */
  rows: Row[];
  columns: Column<Row>[];
  /** By default its id. */
  rowKey?: (row: Row) => string;
  /** The key of the highlighted row, which is scrolled into view. */
  selected?: string | null;
  /** On a click, and as the arrow keys move. */
  onSelect?: (row: Row) => void;
  /** On a click, and on Enter. */
  onOpen?: (row: Row) => void;
  /** On Enter, in place of `onOpen`. Where rows are selected, Enter first does that. */
  onEnter?: (row: Row) => void;
  /** On Space. */
  onToggle?: (row: Row) => void;
  /** When the last row comes into view. */
  onEndReached?: () => void;
  maxHeight?: number | string;
  /** The least height: a row grows with a cell that wraps. */
  rowHeight?: number;
  rowClass?: (row: Row) => string | false;
  empty?: ReactNode;
}

/** Draws only the rows in view. It is one stop for the Tab key; the arrow keys move within it. */
export function DataTable<Row>(props: Props<Row>): ReactNode {
  const { rowKey = (row) => String((row as { id: string | number }).id) } = props;
  const { columns, selected, onSelect, onOpen, onEndReached, rowHeight = 34 } = props;
  const { sorted, sort, toggle } = useSortedRows(props.rows, columns, props);
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [cursor, setCursor] = useState(0);
  const virtualizer = useVirtualizer({
    count: sorted.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    paddingStart: HEADER_HEIGHT,
    scrollPaddingStart: HEADER_HEIGHT,
    overscan: 4,
  });
  const items = virtualizer.getVirtualItems();
  const [firstShown, lastShown] = [items.at(0)?.index ?? 0, items.at(-1)?.index ?? -1];
  const selectedIndex = selected ? sorted.findIndex((row) => rowKey(row) === selected) : -1;
  const active = selectedIndex >= 0 ? selectedIndex : Math.min(cursor, sorted.length - 1);

  useEffect(() => {
    if (selectedIndex >= 0) virtualizer.scrollToIndex(selectedIndex);
  }, [selectedIndex, virtualizer]);

  // Rows in a new order come from their source a page at a time, from the top.
  useEffect(() => {
    if (props.sort !== undefined) scroller.current?.scrollTo({ top: 0 });
  }, [props.sort]);

  useEffect(() => {
    if (lastShown >= 0 && lastShown === sorted.length - 1) onEndReached?.();
  }, [lastShown, sorted.length, onEndReached]);

  function moveTo(wanted: number): void {
    const index = clamp(wanted, 0, sorted.length - 1);
    setCursor(index);
    virtualizer.scrollToIndex(index);
    onSelect?.(sorted[index]);
  }

  function activate(index: number): void {
    moveTo(index);
    onOpen?.(sorted[index]);
  }

  function enter(index: number): void {
    if (props.onEnter && (!onSelect || index === selectedIndex)) props.onEnter(sorted[index]);
    else activate(index);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const actions: Partial<Record<string, () => void>> = {
      ArrowDown: () => moveTo(active + 1),
      ArrowUp: () => moveTo(active - 1),
      PageDown: () => moveTo(active + PAGE_ROWS),
      PageUp: () => moveTo(active - PAGE_ROWS),
      Home: () => moveTo(0),
      End: () => moveTo(Infinity),
      Enter: () => enter(active),
      ' ': () => (props.onToggle ?? onSelect)?.(sorted[active]),
    };
    const action = actions[event.key];
    if (!action || active < 0 || event.target !== event.currentTarget) return;
    event.preventDefault();
    action();
  }

  const minWidth = sumBy(
    columns,
    ({ width, leastWidth }) => width ?? leastWidth ?? LEAST_SHARED_WIDTH,
  );
  return (
    <div ref={scroller} className="data-table" style={{ maxHeight: props.maxHeight ?? 400 }}>
      <table
        role="grid"
        tabIndex={0}
        aria-label={props.label}
        aria-rowcount={sorted.length + 1}
        aria-activedescendant={
          active >= firstShown && active <= lastShown ? id + active : undefined
        }
        style={{ minWidth }}
        onKeyDown={onKeyDown}
      >
        <thead>
          <tr aria-rowindex={1} style={{ height: HEADER_HEIGHT }}>
            {columns.map((column) => (
              <HeaderCell
                key={column.key}
                column={column}
                sort={sort}
                onSort={props.sortable === false ? undefined : toggle}
              />
            ))}
          </tr>
        </thead>
        <tbody>
          <tr aria-hidden style={{ height: items.length && items[0].start - HEADER_HEIGHT }} />
          {items.map(({ index }) => (
            <tr
              key={rowKey(sorted[index])}
              ref={virtualizer.measureElement}
              data-index={index}
              id={id + index}
              aria-rowindex={index + 2}
              aria-selected={onSelect && index === selectedIndex}
              data-active={index === active || undefined}
              className={[(onSelect ?? onOpen) && 'clickable', props.rowClass?.(sorted[index])]
                .filter(Boolean)
                .join(' ')}
              style={{ height: rowHeight }}
              onClick={({ target, currentTarget }) => {
                if (isOnRowItself(target, currentTarget)) activate(index);
              }}
            >
              {columns.map((column) => (
                <BodyCell key={column.key} column={column} row={sorted[index]} />
              ))}
            </tr>
          ))}
          <tr
            aria-hidden
            style={{
              height: items.length && virtualizer.getTotalSize() - items[items.length - 1].end,
            }}
          />
        </tbody>
      </table>
      {sorted.length === 0 && <p>{props.empty ?? 'Nothing matches.'}</p>}
    </div>
  );
}

/** Clicks on a cell's controls bubble up too, even from the menus that they open elsewhere. */
function isOnRowItself(target: EventTarget, row: Element): boolean {
  return target instanceof Element && row.contains(target) && !target.closest('button, a, input');
}

interface HeaderProps<Row> {
  column: Column<Row>;
  sort: Sort | null;
  onSort?: (column: Column<Row>) => void;
}

function HeaderCell<Row>({ column, sort, onSort }: HeaderProps<Row>): ReactNode {
  const isSorted = sort?.key === column.key;
  const title =
    onSort && column.value ? (
      <button type="button" onClick={() => onSort(column)}>
        {column.title}
        {isSorted && (sort.descending ? <ArrowDown size={12} /> : <ArrowUp size={12} />)}
      </button>
    ) : (
      <span>{column.value ? column.title : <VisuallyHidden>{column.title}</VisuallyHidden>}</span>
    );
  return (
    <th
      scope="col"
      className={column.numeric ? 'numeric' : undefined}
      style={{ width: column.width }}
      aria-sort={isSorted ? (sort.descending ? 'descending' : 'ascending') : undefined}
    >
      {column.hint ? (
        <Tooltip content={column.hint} maxWidth="300px">
          {title}
        </Tooltip>
      ) : (
        title
      )}
    </th>
  );
}

function BodyCell<Row>({ column, row }: { column: Column<Row>; row: Row }): ReactNode {
  const className = column.numeric ? 'numeric' : undefined;
  if (column.cell) return <td className={className}>{column.cell(row)}</td>;
  const value = column.value?.(row) ?? '';
  return typeof value === 'number' ? (
    <td className={className}>{(column.format ?? formatNumber)(value)}</td>
  ) : (
    <td className={className} title={value}>
      {value}
    </td>
  );
}
