/** Rows of delimited text that have too few cells or too many, or are the header again. */
import type { InputError } from '../../../src-shared/errors';
import { allDistinct, isNumber } from '../basics/cells';
import { errorAt, quote } from '../basics/messages';
import type { Reading } from '../basics/reading';
import { BLANKS, columnOf, rowText, widest, widthOf, type Row, type Table } from '../records/rows';
import { mostCellsUnder, type Layout } from '../table/header';

/** As where files were strung together. `names` are the header's, in lower case. */
export function isHeaderAgain({ line, cells }: Row, names: string[]): boolean {
  if (cells.length < 2 || !cells.every((cell) => names.includes(cell.toLowerCase()))) return false;
  if (cells.every((cell, at) => cell.toLowerCase() === names[at])) return true;
  if (!allDistinct(cells)) return false;
  throw errorAt(
    line,
    'the header comes again, in another order. Give the parts as files of their own.',
  );
}

export function checkWidth(
  row: Row,
  table: Table,
  layout: Layout,
  least: number,
  most: number,
): void {
  if (table.delimiter !== null && row.cells.length < least) throw tooFewCells(row, table, layout);
  if (row.cells.length > most && widthOf(row) > most) throw tooManyCells(row, table, layout, most);
}

/**
 * A row that is longer than the rest may have been split inside a name, or be a list of neighbors.
 * Where the user has settled the format, the cells that follow an edge are of no interest.
 */
export function mostCellsOf(table: Table, layout: Layout, reading: Reading): number {
  if (table.delimiter === null || reading.options.format === 'edgelist') return Infinity;
  if (layout.header) return mostCellsUnder(layout);
  const width = widest(layout.body);
  return width > 2 || reading.options.format ? Infinity : 2;
}

/** Only then can the rows be adjacency lists, and that format is worth naming. */
function hasOneRowEach({ header, body }: Layout): boolean {
  return !header && allDistinct(columnOf(body, 0));
}

function tooFewCells(row: Row, table: Table, layout: Layout): InputError {
  let cure = 'Mend or remove the line.';
  if (widest(layout.body) < 2) {
    cure = 'Each line holds one cell, as in a list of members. If they are edges, set --delimiter.';
  } else if (hasOneRowEach(layout)) {
    cure = 'Mend the line; or use --format adjacency-list if a vertex may stand alone.';
  }
  return errorAt(row.line, `${quote(rowText(row, table))} lacks one end of an edge. ${cure}`);
}

function tooManyCells(row: Row, table: Table, layout: Layout, expected: number): InputError {
  const separator = table.delimiter === BLANKS ? 'a space' : 'the delimiter';
  const cures = [`Put quotes around names that hold ${separator}`];
  const isDetail = (cell: string): boolean => isNumber(cell) || cell.startsWith('{');
  // Further words may be the rest of a name, which either format would cut off.
  if (isDetail(row.cells[expected])) {
    cures.push('use --format edgelist to ignore the extra cells');
    if (hasOneRowEach(layout)) cures.push('--format adjacency-list if they are neighbors');
  }
  return errorAt(
    row.line,
    `${quote(rowText(row, table))} has ${widthOf(row)} cells where ${expected} are expected. ${cures.join('; or ')}.`,
  );
}
