/** What ties by pair, by group and by reply share: a table's header, the rows that fit it, and those that the recipe chooses. */
import { messageOf, type InputError } from '../../../src-shared/errors';
import { listOf } from '../../../src-shared/imports';
import { option } from '../../../src-shared/options/mentions';
import { allDistinct, isNumber } from '../basics/cells';
import { errorAt, NoTimeColumn } from '../basics/messages';
import type { Reading } from '../basics/reading';
import {
  BLANKS,
  cellAt,
  columnOf,
  rowError,
  tooManyCells,
  widest,
  widthOf,
  type Row,
  type Table,
} from '../records/rows';
import { distinctNames, findColumn, namesTime, phraseOf, wordsOf } from '../table/column-names';
import {
  countTitles,
  findEdgeHeader,
  isHeader,
  layoutAt,
  mostCellsUnder,
  noteTitles,
  type Layout,
} from '../table/header';
import { checkRecipe } from './recipe/check';
import type { NamedColumns, RowChoice } from './recipe/row-choice';

export interface TieTable {
  table: Table;
  layout: Layout;
  names: string[];
  /** Each name in plain words, as `author id` for `AuthorID`. */
  words: string[];
  /** Nothing in the sample told whether the first row is a header. */
  isUnsure: boolean;
}

const HANDLES = /\b(user ?name|screen name|handle|login)\b/;
const PHONES = /\b((tele)?phone|tel|mobile|msisdn|calle[re]|call(ing|ed) (number|no|party))\b/;
const ROWS_SHOWN = 20;
const LONGEST_CELL_SHOWN = 200;

export function asTieTable(table: Table, reading: Reading): TieTable {
  const { layout, isUnsure } = findLayout(table, reading);
  const { header, body } = layout;
  const names = distinctNames(header, Math.max(2, header?.length ?? 0, widest(body)));
  const isList = !header && (table.delimiter === BLANKS || table.delimiter === '\t');
  reading.detected.format ??= isList ? 'edgelist' : 'edge-table';
  if (!table.columnFor) reading.detected.header = header !== null;
  const rows = body
    .slice(0, ROWS_SHOWN)
    .map(({ cells }) => cells.map((cell) => cell.slice(0, LONGEST_CELL_SHOWN)));
  reading.shown = { columns: names, rows };
  const words = names.map(phraseOf);
  return { table, layout, names, words, isUnsure };
}

/** By the names of the columns that hold them. */
export function idKindOf(names: string[]): Reading['idKind'] {
  const words = names.flatMap(wordsOf).join(' ');
  return PHONES.test(words) ? 'phones' : HANDLES.test(words) ? 'handles' : 'cells';
}

/** Its calendar takes a while to load, so there is no choice until a recipe looks into cells. */
export async function rowChoiceFor(
  tied: TieTable,
  reading: Reading,
  ownTimeColumn?: string,
): Promise<{ named: NamedColumns; choice?: RowChoice }> {
  const { where = [], timeColumn = ownTimeColumn, weightColumn } = reading.options;
  checkRecipe(reading.options, ownTimeColumn !== undefined);
  const named: NamedColumns = {};
  if (weightColumn !== undefined) named.weightColumn = findColumn(tied.names, weightColumn);
  try {
    if (timeColumn !== undefined) named.timeColumn = findColumn(tied.names, timeColumn);
  } catch (error) {
    throw new NoTimeColumn(`${messageOf(error)} Check ${option('timeColumn')}.`);
  }
  if (where.length === 0 && (timeColumn ?? weightColumn) === undefined) return { named };
  const { RowChoice } = await import('./recipe/row-choice');
  return { named, choice: new RowChoice(tied, named, reading) };
}

function findLayout(table: Table, reading: Reading): { layout: Layout; isUnsure: boolean } {
  if (table.hasHeader) return { layout: layoutAt(table, 0, true), isUnsure: false };
  const { header, sourceColumn, targetColumn, authorColumn, timeColumn, weightColumn } =
    reading.options;
  const wanted = [sourceColumn, targetColumn, authorColumn, timeColumn, weightColumn]
    .flatMap(listOf)
    .flatMap((name) => (isNumber(name) ? [] : name.trim().toLowerCase()));
  const namesWanted = ({ cells }: Row): boolean =>
    wanted.length > 0 && wanted.every((name) => cells.some((cell) => cell.toLowerCase() === name));
  const named = [table.sample.findIndex(namesWanted), findEdgeHeader(table)].find((at) => at >= 0);
  const start = named ?? countTitles(table);
  noteTitles(table, start, reading);
  const first = table.sample.at(start);
  const verdict =
    header ??
    (named !== undefined ||
      titlesTimes(table.sample.slice(start), timeColumn) ||
      (first ? isHeader(first, table.sample.slice(start + 1)) : false));
  return { layout: layoutAt(table, start, verdict ?? false), isUnsure: verdict === undefined };
}

/** Whether the first row names the time column that the user gave by its number. */
function titlesTimes(rows: Row[], timeColumn = ''): boolean {
  if (!/^[1-9]\d*$/.test(timeColumn) || rows.length < 2) return false;
  const [above, below] = rows.slice(0, 2).map((row) => cellAt(row, Number(timeColumn) - 1));
  return namesTime(above) && !/\d/.test(above) && /\d/.test(below);
}

/** Rows of delimited text that have too few cells or too many, or are the header again. */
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
    cure = `Each line holds one cell, as in a list of members. If they are ties, set ${option('delimiter')}.`;
  } else if (hasOneRowEach(layout)) {
    cure = `Mend the line; or use ${option('format', 'adjacency-list')} if a member may stand alone.`;
  }
  return rowError(row, table, `lacks one end of a tie. ${cure}`);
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
