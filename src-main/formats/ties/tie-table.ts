/** What ties by pair, by group and by reply share: a table's header, and the rows that the recipe chooses. */
import { messageOf } from '../../../src-shared/errors';
import { listOf } from '../../../src-shared/imports';
import { option } from '../../../src-shared/options/mentions';
import { isNumber } from '../basics/cells';
import { NoTimeColumn } from '../basics/messages';
import type { Reading } from '../basics/reading';
import { BLANKS, cellAt, widest, type Row, type Table } from '../records/rows';
import { distinctNames, findColumn, namesTime, phraseOf, wordsOf } from '../table/column-names';
import {
  countTitles,
  findEdgeHeader,
  isHeader,
  layoutAt,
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
): Promise<{ named: NamedColumns; choice?: RowChoice }> {
  const { where = [], timeColumn, weightColumn } = reading.options;
  checkRecipe(reading.options);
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
