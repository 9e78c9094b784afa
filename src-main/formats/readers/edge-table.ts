import type { InputError } from '../../../src-shared/errors';
import type { NetworkBuilder } from '../build/network-builder';
import { errorAt, quote } from '../messages';
import type { Reading } from '../reading';
import { isNumber } from '../tables/cells';
import { distinctNames, namesWeight, type ColumnPair } from '../tables/column-names';
import { chooseEndColumns } from '../tables/edge-columns';
import {
  countTitles,
  findEdgeHeader,
  isHeader,
  layoutAt,
  mostCellsUnder,
  noteTitles,
} from '../tables/header';
import type { Layout } from '../tables/header';
import { BLANKS, cellAt, columnOf, forEachRow, rowText, widest, widthOf } from '../tables/table';
import type { Row, Table } from '../tables/table';
import { edgeDialect, type EdgeDialect } from './edge-dialects';
import { numericEdges } from './numeric-edges';

const ROWS_SHOWN = 20;
const TOTAL = /^((grand )?totals?|sum):?$/i;

/** Reads a table with one edge in each row: a plain edge list, or a CSV file or sheet of edges. */
export async function readEdgeTable(
  table: Table,
  builder: NetworkBuilder,
  reading: Reading,
): Promise<void> {
  const { layout, isSure } = findLayout(table, reading);
  const width = Math.max(2, layout.header?.length ?? 0, widest(layout.body));
  const names = distinctNames(layout.header, width);
  const isList = !layout.header && (table.delimiter === BLANKS || table.delimiter === '\t');
  reading.detected.format ??= isList ? 'edgelist' : 'edge-table';
  reading.detected.header = layout.header !== null;
  reading.shown = {
    columns: names,
    rows: layout.body.slice(0, ROWS_SHOWN).map((row) => row.cells),
  };

  const dialect = edgeDialect(table, layout, reading);
  const ends = dialect.columns ?? chooseEndColumns(layout, names, reading);
  if (!dialect.columns) {
    [reading.detected.sourceColumn, reading.detected.targetColumn] = ends.map((end) => names[end]);
  }
  noteWhatIsIgnored(table, layout, ends, reading);
  await readRows(table, layout, ends, dialect, builder, reading);
  if (!isSure) checkFirstRow(table, layout.body[0], builder, reading);
}

function findLayout(table: Table, reading: Reading): { layout: Layout; isSure: boolean } {
  const { header, sourceColumn, targetColumn } = reading.options;
  const wanted = [sourceColumn, targetColumn].flatMap((name) =>
    name === undefined || isNumber(name) ? [] : [name.trim().toLowerCase()],
  );
  const namesWanted = ({ cells }: Row): boolean =>
    wanted.length > 0 && wanted.every((name) => cells.some((cell) => cell.toLowerCase() === name));
  const named = [table.sample.findIndex(namesWanted), findEdgeHeader(table)].find((at) => at >= 0);
  const start = named ?? countTitles(table);
  noteTitles(table, start, reading);
  const first = table.sample.at(start);
  const verdict =
    header ??
    (named !== undefined || (first ? isHeader(first, table.sample.slice(start + 1)) : false));
  return { layout: layoutAt(table, start, verdict ?? false), isSure: verdict !== undefined };
}

async function readRows(
  table: Table,
  { header, body, firstLine }: Layout,
  [source, target]: ColumnPair,
  dialect: EdgeDialect,
  builder: NetworkBuilder,
  reading: Reading,
): Promise<void> {
  const mostCells = mostCellsOf(table, { header, body, firstLine }, reading);
  const isPlain = source + target === 1 && !dialect.endsOf && !dialect.reasonToSkip;
  const shortcut =
    isPlain && table.delimiter?.length === 1 && !/\d/.test(table.delimiter)
      ? numericEdges(builder, table.delimiter, mostCells)
      : undefined;
  const last = table.complete && header ? body.at(-1) : undefined;
  const isTotal = last && TOTAL.test(last.cells[0]) && isOnlyMention(last, body, [source, target]);

  const visit = (row: Row): void => {
    if (table.delimiter !== null && row.cells.length <= Math.max(source, target)) {
      if (row.line !== last?.line || !isTotal) throw tooFewCells(row, table, header !== null);
    }
    if (row.cells.length > mostCells && widthOf(row) > mostCells) {
      throw tooManyCells(row, table, mostCells, header !== null);
    }
    const [a, b] = dialect.endsOf?.(row) ?? [cellAt(row, source), cellAt(row, target)];
    const reason = dialect.reasonToSkip?.(row);
    if (reason !== undefined) reading.skip(row.line, reason);
    else if (isTotal && row.line === last.line) reading.skip(row.line, 'a row of totals');
    else if (a === '' || b === '') reading.skip(row.line, `no ${a === '' ? 'source' : 'target'}`);
    else if (a === header?.[source] && b === header[target])
      reading.skip(row.line, 'the header again');
    else builder.addEdge(a, b);
  };
  await forEachRow(table, firstLine, visit, shortcut);
}

/**
 * A row that is longer than the rest may have been split inside a name, or be a list of neighbors.
 * Where the user has settled the format, the cells that follow an edge are of no interest.
 */
function mostCellsOf(table: Table, layout: Layout, reading: Reading): number {
  if (table.delimiter === null || reading.options.format === 'edgelist') return Infinity;
  if (layout.header) return mostCellsUnder(layout);
  const width = widest(layout.body);
  return width > 2 || reading.options.format ? Infinity : 2;
}

function isOnlyMention(row: Row, body: Row[], ends: ColumnPair): boolean {
  const others = body.filter((other) => other !== row);
  return !ends.some((end) => columnOf(others, end).includes(row.cells[0]));
}

function tooFewCells(row: Row, table: Table, hasHeader: boolean): InputError {
  const cure = hasHeader
    ? 'Mend or remove the line.'
    : 'Mend the line; or set --delimiter, or --format adjacency-list if a vertex may stand alone.';
  return errorAt(row.line, `${quote(rowText(row, table))} lacks one end of an edge. ${cure}`);
}

function tooManyCells(row: Row, table: Table, expected: number, hasHeader: boolean): InputError {
  const cure = hasHeader ? '' : ', or --format adjacency-list if they are neighbors';
  return errorAt(
    row.line,
    `${quote(rowText(row, table))} has ${widthOf(row)} cells where ${expected} are expected. Put ` +
      `quotes around names that hold the delimiter; or use --format edgelist to ignore the extra cells${cure}.`,
  );
}

function noteWhatIsIgnored(table: Table, layout: Layout, ends: ColumnPair, reading: Reading): void {
  const { header, body } = layout;
  const details = Array.from({ length: Math.min(widest(body), 50) }, (_, column) => column)
    .filter((column) => !ends.includes(column))
    .map((column) => ({ name: header?.[column], cells: columnOf(body, column) }));
  reading.weightsIgnored ||= details.some(({ name, cells }) =>
    name === undefined
      ? cells.some((cell) => isNumber(cell) || cell.includes('weight'))
      : cells.length > 0 && namesWeight(name),
  );
  reading.directionIgnored ||=
    table.comments.some((line) => /^\W*(directed|asym)\b/i.test(line)) ||
    details.some(({ cells }) => cells.some((cell) => /^directed$/i.test(cell)));

  const ids = new Set(ends.flatMap((end) => columnOf(body, end)));
  for (const id of ids) {
    if (id.endsWith('.0') && ids.has(id.slice(0, -2))) {
      reading.notes.add(
        `Ids are text, so ${quote(id)} and ${quote(id.slice(0, -2))} are two vertices.`,
      );
      break;
    }
    if (/^\d[.,]\d+E\+\d\d$/.test(id)) {
      reading.notes.add(
        `Ids such as ${quote(id)} look rounded by a spreadsheet, which can merge vertices.`,
      );
      break;
    }
  }
}

/** Nothing in the sample told whether the first row is a header; the whole file may. */
function checkFirstRow(table: Table, row: Row, builder: NetworkBuilder, reading: Reading): void {
  // The row's two ids were the first to be given slots.
  const mentions = new Uint8Array(builder.ids.size);
  for (const chunk of builder.edges.chunks) {
    for (const slot of chunk) mentions[slot] = Math.min(2, mentions[slot] + 1);
  }
  if (mentions[0] !== 1 || mentions[1] !== 1) return;
  const text = quote(rowText(row, table));
  if (table.delimiter !== BLANKS && mentions.includes(2)) {
    throw errorAt(
      row.line,
      `${text} could be a header or an edge, as neither name comes up again. Say which with --header or --no-header.`,
    );
  }
  reading.notes.add(`Line ${row.line} (${text}) was read as an edge, not as a header.`);
}
