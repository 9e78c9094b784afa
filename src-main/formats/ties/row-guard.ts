/** Rows of delimited text that have too few cells or too many, or are the header again. */
import type { InputError } from '../../../src-shared/errors';
import { option } from '../../../src-shared/options/mentions';
import { allDistinct, isNumber } from '../basics/cells';
import { errorAt } from '../basics/messages';
import type { Reading } from '../basics/reading';
import {
  BLANKS,
  columnOf,
  rowError,
  tooManyCells,
  widest,
  widthOf,
  type Row,
} from '../records/rows';
import { mostCellsUnder, type Layout } from '../table/header';
import type { TieTable } from './tie-table';

export class RowGuard {
  /** Those of a header that can come again, in lower case. */
  readonly names: string[];
  /** A longer row may have been split inside a name, or be a list of neighbors. */
  readonly mostCells: number;

  constructor(
    private readonly tied: TieTable,
    private readonly leastCells: number,
    private readonly reading: Reading,
  ) {
    const { table, layout } = tied;
    const { format } = reading.options;
    this.names = table.columnFor ? [] : (layout.header ?? []).map((name) => name.toLowerCase());
    // Where the user has settled the format, the cells that follow an edge are of no interest.
    if (table.delimiter === null || format === 'edgelist') this.mostCells = Infinity;
    else if (layout.header) this.mostCells = mostCellsUnder(layout);
    else this.mostCells = widest(layout.body) > 2 || format ? Infinity : 2;
  }

  /** Refuses a row of another width, and skips a header that comes again, as where files were strung together. */
  admits(row: Row): boolean {
    const { tied, names, mostCells } = this;
    const { line, cells } = row;
    if (tied.table.delimiter !== null && cells.length < this.leastCells)
      throw tooFewCells(row, tied);
    if (cells.length > mostCells && widthOf(row) > mostCells)
      throw tooManyCells(row, tied.table, mostCells, cureForExtra(row.cells[mostCells], tied));
    if (cells.length < 2 || !cells.every((cell) => names.includes(cell.toLowerCase()))) return true;
    if (!cells.every((cell, at) => cell.toLowerCase() === names[at])) {
      if (!allDistinct(cells)) return true;
      throw errorAt(line, 'the header comes again in another order. Give each part as a file.');
    }
    this.reading.skip(line, 'the header again');
    return false;
  }
}

/** Only then can the rows be adjacency lists, and that format is worth naming. */
function hasOneRowEach({ header, body }: Layout): boolean {
  return !header && allDistinct(columnOf(body, 0));
}

function tooFewCells(row: Row, { table, layout }: TieTable): InputError {
  let cure = 'Mend or remove the line.';
  if (widest(layout.body) < 2) {
    cure = `Each line holds one cell, as in a list of members. If they are edges, set ${option('delimiter')}.`;
  } else if (hasOneRowEach(layout)) {
    cure = `Mend the line; or use ${option('format', 'adjacency-list')} if a vertex may stand alone.`;
  }
  return rowError(row, table, `lacks one end of an edge. ${cure}`);
}

function cureForExtra(cell: string, { table, layout }: TieTable): string {
  const separator = table.delimiter === BLANKS ? 'a space' : 'the delimiter';
  const cures = [`Put quotes around names that hold ${separator}`];
  // Further words may be the rest of a name, which either format would cut off.
  if (isNumber(cell) || cell.startsWith('{')) {
    cures.push(`use ${option('format', 'edgelist')} to ignore the extra cells`);
    if (hasOneRowEach(layout))
      cures.push(`${option('format', 'adjacency-list')} if they are neighbors`);
  }
  return `${cures.join('; or ')}.`;
}
