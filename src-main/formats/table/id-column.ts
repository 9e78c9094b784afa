/** Finds the header and the ids in a table about vertices, with the graph's own ids as evidence. */
import { maxBy, range, uniq } from 'es-toolkit';
import type { TableOptions } from '../../../src-shared/imports';
import { unescapeFormula } from '../../../src-shared/formula-escape';
import { allDistinct, commonest, countsUp, isNumber } from '../basics/cells';
import { distinctNames, findColumn, namesDetail, namesIds, namesOwnId } from './column-names';
import { countTitles, isHeader, layoutAt, MOST_TITLE_ROWS, type Layout } from './header';
import { cellAt, columnOf, filledCells, widest, widthOf } from '../records/rows';
import type { Row, Table } from '../records/rows';

export type IsVertex = (id: string) => boolean;

export interface IdLayout extends Layout {
  idColumn: number;
  /** How many distinct vertices the sample has in that column. */
  matches: number;
  /** Another column that fits as well, and names other members. */
  rival?: number;
}

const MOST_COLUMNS_TRIED = 50;

/**
 * The id that a cell stands for: itself, or what it was before a spreadsheet or pandas had it, or the
 * same letters with their accents encoded the other way, as macOS may leave them.
 */
export function idInCell(cell: string, isVertex: IsVertex): string {
  if (!/^['="]|\.0$|[^ -~]/.test(cell) || isVertex(cell)) return cell;
  const restored = cell.replace(/^'(.+)$|^=?"(.+)"$|^(\d+)\.0$/s, '$1$2$3');
  const spellings = [restored, restored.normalize('NFC'), restored.normalize('NFD')];
  return spellings.find(isVertex) ?? unescapeFormula(cell);
}

/** In a file that Holdfast wrote, an apostrophe guards an id such as =1, even if '=1 is an id too. */
export function idInExportedCell(cell: string, isVertex: IsVertex): string {
  const unescaped = unescapeFormula(cell);
  return isVertex(unescaped) ? unescaped : idInCell(cell, isVertex);
}

export function findIdLayout(
  table: Table,
  isVertex: IsVertex,
  options: TableOptions = {},
): IdLayout {
  const holdsId: IsVertex = (cell) => cell !== '' && isVertex(idInCell(cell, isVertex));
  const { start, hasHeader } = table.hasHeader
    ? { start: 0, hasHeader: true }
    : findStart(table, holdsId, options);
  const layout = layoutAt(table, start, options.header ?? hasHeader);
  const width = Math.max(1, layout.header?.length ?? 0, widest(layout.body));
  const matchesIn = (column: number): string[] =>
    uniq(columnOf(layout.body, column)).filter(holdsId);
  const { idColumn, rival } =
    options.idColumn === undefined
      ? weighAgainstOwnIds(likeliestColumn(layout, width, matchesIn), layout, table, holdsId)
      : { idColumn: findColumn(distinctNames(layout.header, width), options.idColumn) };
  return { ...layout, idColumn, rival, matches: matchesIn(idColumn).length };
}

/**
 * A table's own numbers, in `id`, fit a graph of small ids by chance. They give way to a column such
 * as `user_id` that fits too, unless they number all of the graph and may well be its ids.
 */
function weighAgainstOwnIds(
  likeliest: number,
  { header, body }: Layout,
  { complete }: Table,
  holdsId: IsVertex,
): { idColumn: number; rival?: number } {
  const own = columnOf(body, likeliest);
  const fits = (column: number): number => columnOf(body, column).filter(holdsId).length;
  if (!header || namesOwnId(header[likeliest] ?? '') || !own.every(isNumber))
    return { idColumn: likeliest };
  const rivals = [...header.keys()]
    .filter((column) => namesOwnId(header[column]) && fits(column) > 0)
    .filter((column) => body.some((row) => cellAt(row, column) !== cellAt(row, likeliest)));
  const rival = maxBy(rivals, fits);
  if (rival === undefined) return { idColumn: likeliest };
  if (fits(rival) > fits(likeliest)) return { idColumn: rival };
  const mayNumberAll = !complete || !holdsId(String(Number(own.at(-1)) + 1));
  const fitsWell = 2 * fits(rival) >= fits(likeliest);
  if (countsUp(own) && (!mayNumberAll || !namesIds(header[likeliest] ?? ''))) {
    return fitsWell ? { idColumn: rival } : { idColumn: likeliest, rival };
  }
  return {
    idColumn: likeliest,
    rival: fitsWell && allDistinct(columnOf(body, rival)) ? rival : undefined,
  };
}

function findStart(
  table: Table,
  holdsId: IsVertex,
  { idColumn }: TableOptions,
): { start: number; hasHeader: boolean } {
  const { sample } = table;
  const top = sample.slice(0, MOST_TITLE_ROWS);
  const width = commonest(sample.slice(sample.length >> 1).map(widthOf)) ?? 0;
  const hasId = (row: Row): boolean => row.cells.slice(0, MOST_COLUMNS_TRIED).some(holdsId);
  const isIdName = (cell: string): boolean =>
    namesIds(cell) || (!isNumber(cell) && cell.toLowerCase() === idColumn?.trim().toLowerCase());
  const isNamed = (row: Row, index: number): boolean =>
    widthOf(row) >= Math.max(Math.min(2, width), width - 1) &&
    row.cells.slice(0, MOST_COLUMNS_TRIED).some((cell, column) => {
      if (!isIdName(cell) || holdsId(cell)) return false;
      if (columnOf(top.slice(0, index), column).some(holdsId)) return false;
      const topsIds = columnOf(sample.slice(index + 1), column).some(holdsId);
      return topsIds || !top.slice(0, index + 1).some(hasId);
    });
  const firstId = top.findIndex(hasId);
  // Of a header in two rows, the upper one only groups the columns.
  const nearest = top.slice(0, Math.max(0, firstId)).findLastIndex(isNamed);
  const named = nearest >= 0 ? nearest : top.findIndex(isNamed);
  if (named >= 0) return { start: named, hasHeader: true };

  const start = Math.min(countTitles(table), firstId < 0 ? Infinity : firstId);
  const [first, below] = [sample.at(start), sample.slice(start + 1)];
  // pandas leaves the corner above its index empty.
  const isIndexed = first?.cells[0] === '' && below.every(({ cells }) => cells[0] !== '');
  if (!first || start === firstId) return { start, hasHeader: isIndexed };
  // Nothing sets a lone word apart from an id that the graph lacks, and that must be reported.
  if (width < 2 || filledCells(first).length === 0) return { start, hasHeader: false };
  return { start, hasHeader: isHeader(first, below) !== false };
}

/** Small numbers of any kind may be ids by chance, so a column's name counts before its matches. */
function likeliestColumn(
  { header, body }: Layout,
  width: number,
  matchesIn: (column: number) => string[],
): number {
  const first = Math.max(0, body.at(0)?.cells.findIndex((cell) => cell !== '') ?? 0);
  const columns = range(Math.min(width, MOST_COLUMNS_TRIED))
    .map((column) => {
      const name = header?.[column] ?? '';
      const matches = matchesIn(column);
      const isNamed = namesIds(name);
      const isCredible = isNamed || matches.some((id) => !isNumber(id));
      const isRowNumber = !isNamed && countsUp(columnOf(body, column));
      const merits = [
        /^id$/i.test(name),
        isCredible,
        name === '' || !namesDetail(name),
        column === first && (!isRowNumber || name === '' || !/^(rank|no|nr|row|#)\.?$/i.test(name)),
      ];
      const merit = merits.reduce((total, holds) => 2 * total + Number(holds), 0);
      return { column, isCredible, matches: matches.length, merit };
    })
    .sort((a, b) => b.merit - a.merit);

  const credible = columns.filter(({ isCredible }) => isCredible);
  const isIdNamed = header?.some((name) => /^id$/i.test(name));
  const pool = isIdNamed || credible.some(({ matches }) => matches > 0) ? credible : columns;
  const most = Math.max(...pool.map(({ matches }) => matches));
  return pool.find(({ matches }) => 2 * matches > most || most === 0)?.column ?? 0;
}
