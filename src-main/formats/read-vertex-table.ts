import { basename } from 'node:path';
import { InputError } from '../../src-shared/errors';
import type { JoinReport, TableOptions } from '../../src-shared/imports';
import type { VertexColumn } from '../../src-shared/network';
import { findVertex, idOf, type VertexIds } from '../../src-shared/vertex-ids';
import { Attributes, likelyLabel } from './build/attributes';
import { startOf, syntaxOf } from './detect-format';
import { errorAt, quote, quoteAll } from './messages';
import type { ReadControl } from './progress';
import { Reading } from './reading';
import { openSource } from './source/open-source';
import { distinctNames } from './tables/column-names';
import { openDelimited } from './tables/delimited-table';
import { mostCellsUnder, noteTitles } from './tables/header';
import { findIdLayout, idInCell, type IdLayout, type IsVertex } from './tables/id-column';
import { cellAt, forEachRow, rowText, widest, widthOf, type Row, type Table } from './tables/table';

export interface VertexTable {
  /** All but the id column. */
  columns: VertexColumn[];
  labelColumn: string | null;
  report: JoinReport;
}

const UNMATCHED_IDS_LISTED = 100;
const LIKE_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/;

/** Reads a CSV or xlsx table and joins its rows to the vertices by id. */
export function readVertexTable(
  path: string,
  ids: VertexIds,
  options: TableOptions = {},
  control: ReadControl = {},
): Promise<VertexTable> {
  const reading = new Reading(options, control);
  const isVertex: IsVertex = (id) => findVertex(ids, id) !== undefined;
  return reading.run(basename(path), async () => {
    const table = await openTable(path, isVertex, options, reading);
    const layout = findIdLayout(table, isVertex, options);
    noteTitles(table, layout.start, reading);
    return join(table, layout, ids, isVertex, reading);
  });
}

async function openTable(
  path: string,
  isVertex: IsVertex,
  options: TableOptions,
  reading: Reading,
): Promise<Table> {
  const source = await openSource(path, reading, 'vertices');
  if (source.kind === 'text') {
    if (syntaxOf(await startOf(source)) === 'other')
      return openDelimited(source.text, reading, isVertex);
    throw new InputError('A vertex table must be CSV or xlsx, with one row for each vertex.');
  }
  const { chooseSheetOfIds } = await import('./xlsx/sheet-of-ids');
  return chooseSheetOfIds(source.archive, isVertex, options, reading);
}

async function join(
  table: Table,
  layout: IdLayout,
  ids: VertexIds,
  isVertex: IsVertex,
  reading: Reading,
): Promise<VertexTable> {
  const { header, body, idColumn, firstLine } = layout;
  const width = Math.max(idColumn + 1, header?.length ?? 0, widest(body));
  const names = distinctNames(header ?? [], width);
  const mostCells = table.delimiter === null ? Infinity : mostCellsUnder(layout);
  const attributes = new Attributes(reading);
  attributes.declare(
    names.filter(
      (_, at) => at !== idColumn && (header?.[at] || body.some((row) => cellAt(row, at))),
    ),
  );
  const lines = new Int32Array(ids.length);
  const unmatchedIds: string[] = [];
  let matchedRows = 0;
  let unmatchedRows = 0;

  await forEachRow(table, firstLine, (row) => {
    if (widthOf(row) > mostCells) throw tooManyCells(row, table, mostCells);
    const id = idInCell(cellAt(row, idColumn), isVertex);
    const vertex = findVertex(ids, id);
    if (id === '') {
      reading.skip(row.line, 'no id');
    } else if (vertex === undefined) {
      if (id === header?.[idColumn]) reading.skip(row.line, 'the header again');
      else if (unmatchedRows++ < UNMATCHED_IDS_LISTED) unmatchedIds.push(id);
    } else if (lines[vertex] > 0) {
      const column = names.find(
        (name, at) => at !== idColumn && attributes.get(vertex, name) !== textAt(row, at),
      );
      if (column !== undefined) throw contradiction(row, id, lines[vertex], column);
      reading.skip(row.line, `the same as line ${lines[vertex]}`);
    } else {
      lines[vertex] = row.line;
      matchedRows++;
      for (let at = 0; at < width; at++)
        if (at !== idColumn) attributes.set(vertex, names[at], textAt(row, at));
    }
  });
  if (matchedRows === 0) throw nothingMatches(names[idColumn], unmatchedIds, ids);

  const columns = attributes.toColumns(new Int32Array(ids.length).map((_, vertex) => vertex));
  const report: JoinReport = {
    idColumn: names[idColumn],
    columns: columns.map(({ name }) => name),
    matchedRows,
    unmatchedRows,
    unmatchedIds,
    verticesWithoutRow: ids.length - matchedRows,
    notes: [...reading.notes, ...skippedNote(reading)],
  };
  return { columns, labelColumn: likelyLabel(columns), report };
}

/** A sheet's number 1.234 is known to be no thousand, and a fourth decimal keeps it so as text. */
function textAt(row: Row, column: number): string {
  const cell = cellAt(row, column);
  return row.decimals?.includes(column) && LIKE_THOUSANDS.test(cell) ? `${cell}0` : cell;
}

function skippedNote({ skipped, skippedRows }: Reading): string[] {
  const examples = skipped.slice(0, 5).map(({ line, reason }) => `line ${line} (${reason})`);
  if (skippedRows > examples.length) examples.push(`${skippedRows - examples.length} more`);
  return skippedRows === 0 ? [] : [`Skipped in the table: ${examples.join(', ')}.`];
}

function tooManyCells(row: Row, table: Table, expected: number): InputError {
  return errorAt(
    row.line,
    `${quote(rowText(row, table))} has ${widthOf(row)} cells where ${expected} are expected. ` +
      'Put quotes around names and numbers that hold the delimiter.',
  );
}

function contradiction(row: Row, id: string, earlierLine: number, column: string): InputError {
  return errorAt(
    row.line,
    `the id ${quote(id)} is also on line ${earlierLine}, with another ${quote(column)}. ` +
      'Keep one row for each id, or choose the ids with --id-column.',
  );
}

function nothingMatches(column: string, found: string[], ids: VertexIds): InputError {
  if (found.length === 0) return new InputError('The table has no rows with an id.');
  return new InputError(
    `No row matches a vertex. The column ${quote(column)} holds ${quoteAll(found.slice(0, 3))}, and ` +
      `the graph's ids are like ${quote(idOf(ids, 0))}. Choose the ids with --id-column.`,
  );
}
