import type { NetworkBuilder } from '../../graph/network-builder';
import { argument, quote } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { checkRecipe } from '../recipe/check';
import type { RowChoice, SampledTable } from '../recipe/row-choice';
import { isNumber } from '../../basics/cells';
import {
  distinctNames,
  namesGroup,
  namesPerson,
  namesTime,
  type ColumnPair,
} from '../../table/column-names';
import { chooseEndColumns } from './edge-columns';
import { judgeDetails } from './edge-details';
import { countTitles, findEdgeHeader, isHeader, layoutAt, noteTitles } from '../../table/header';
import type { Layout } from '../../table/header';
import { findNamedColumns } from '../../table/named-columns';
import { BLANKS, cellAt, columnOf, widest, type Row, type Table } from '../../records/rows';
import { edgeDialect } from './edge-dialects';
import { readEdgeRows } from './edge-rows';
import { checkFirstRow } from './first-row';

const ROWS_SHOWN = 20;

/** Reads a table with one edge in each row: a plain edge list, or a CSV file or sheet of edges. */
export async function readEdgeTable(
  table: Table,
  builder: NetworkBuilder,
  reading: Reading,
): Promise<void> {
  const { layout, isUnsure } = findLayout(table, reading);
  const { header, body } = layout;
  const names = distinctNames(header, Math.max(2, header?.length ?? 0, widest(body)));
  const isList = !header && (table.delimiter === BLANKS || table.delimiter === '\t');
  reading.detected.format ??= isList ? 'edgelist' : 'edge-table';
  reading.detected.header = header !== null;
  reading.shown = { columns: names, rows: body.slice(0, ROWS_SHOWN).map((row) => row.cells) };

  checkRecipe(reading.options);
  const named = findNamedColumns(names, reading.options);
  const dialect = edgeDialect(table, layout, reading);
  const ends = dialect.columns ?? chooseEndColumns(layout, names, named, reading);
  if (!dialect.columns) {
    [reading.detected.sourceColumn, reading.detected.targetColumn] = ends.map((end) => names[end]);
  }
  const weights = judgeDetails(table, layout, [...ends, named.timeColumn], names, reading);
  warnOfGroupColumn(names, ends, reading);
  warnOfRoundedIds(body, ends, reading);
  const splitsTimes = table.delimiter === BLANKS && !header;
  const choice = await rowChoiceFor({ ...named, names, sample: body, splitsTimes }, reading);
  await readEdgeRows({ table, layout, ends, dialect, weights, choice }, builder, reading);

  // The check goes by all the rows, and a choice may have left some out.
  if (!header && reading.options.header === undefined && body.length > 0 && !choice) {
    checkFirstRow(table, body[0], isUnsure, builder, reading);
  }
}

/** Its calendar takes a while to load, so it waits until a recipe looks into cells. */
async function rowChoiceFor(table: SampledTable, reading: Reading): Promise<RowChoice | undefined> {
  const { where = [] } = reading.options;
  if (where.length === 0 && (table.timeColumn ?? table.weightColumn) === undefined)
    return undefined;
  return new (await import('../recipe/row-choice')).RowChoice(table, reading);
}

function findLayout(table: Table, reading: Reading): { layout: Layout; isUnsure: boolean } {
  const { header, sourceColumn, targetColumn, timeColumn, weightColumn } = reading.options;
  const wanted = [sourceColumn, targetColumn, timeColumn, weightColumn].flatMap((name) =>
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

/** Members and groups may share their numbers, and then only the header tells them apart. */
function warnOfGroupColumn(names: string[], ends: ColumnPair, reading: Reading): void {
  const titles = ends.map((end) => names[end]);
  const member = titles.find((name) => namesPerson(name) && !namesGroup(name));
  const group = titles.find((name) => namesGroup(name) && !namesPerson(name));
  if (member === undefined || group === undefined) return;
  const { groups, sourceColumn, targetColumn } = reading.options;
  const isInOrder = member === titles[0];
  if (groups && (isInOrder || (sourceColumn ?? targetColumn) !== undefined)) return;
  const columns = isInOrder
    ? ''
    : ` --source-column ${argument(member)} --target-column ${argument(group)}`;
  reading.warn(
    `The column ${quote(group)} seems to hold groups, which count as members now. To tie those who share a group, use --groups${columns}.`,
    {
      title: 'Tie members who share a group',
      options: { groups: true, sourceColumn: member, targetColumn: group },
    },
  );
}

function warnOfRoundedIds(body: Row[], ends: ColumnPair, reading: Reading): void {
  const rounded = ends
    .flatMap((end) => columnOf(body, end))
    .find((id) => /^\d[.,]\d+E\+\d\d$/.test(id));
  if (rounded === undefined) return;
  reading.warn(
    `Ids such as ${quote(rounded)} look rounded by a spreadsheet, which can merge vertices.`,
  );
}
