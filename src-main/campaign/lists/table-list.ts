import { InputError } from '../../../src-shared/errors';
import type { ListOptions } from '../../../src-shared/imports';
import type { VertexColumn } from '../../../src-shared/network';
import { option } from '../../../src-shared/options/mentions';
import { allDistinct, countsUp, isNumber } from '../../formats/basics/cells';
import {
  cellAt,
  columnOf,
  filledCells,
  forEachRow,
  widest,
  widthOf,
  type Row,
  type Table,
} from '../../formats/records/rows';
import { findEndColumns, namesIds, namesOwnId } from '../../formats/table/column-names';
import { MOST_TITLE_ROWS } from '../../formats/table/header';
import {
  findIdLayout,
  idInCell,
  idInExportedCell,
  type IdLayout,
  type IsVertex,
} from '../../formats/table/id-column';
import { findLabelColumn, namesContact, refuseRivalColumns } from '../members/key-columns';
import type { IdList } from './line-list';

/** `labels` are the graph's own columns of labels. */
export type EntryOptions = ListOptions & { labels: readonly VertexColumn[] };

/** The ids in one column of a table, or in all of its cells where they run along the lines. */
export async function idsInTable(
  table: Table,
  isVertex: IsVertex,
  { idColumn, labels: known, saysNo }: EntryOptions,
): Promise<IdList> {
  const isChosen = idColumn !== undefined && hasColumn(table, idColumn);
  const layout = findIdLayout(table, isVertex, isChosen ? { idColumn } : {});
  const { header, firstLine } = layout;
  if (header && !isChosen && !namesIds(header[layout.idColumn] ?? '') && findEndColumns(header)) {
    throw new InputError('This is a table of ties, not a list. Give one id a line.');
  }
  refuseRivalColumns(layout, 'listColumn');
  const column = header || isChosen ? layout.idColumn : columnWithoutHeader(layout, isVertex);
  const labelColumn = findLabelColumn(layout, known);
  const isEscaped = header !== null && table.delimiter !== null;
  const idOf = isEscaped ? idInExportedCell : idInCell;

  // Someone who says no may be known to the graph by their address or name, and not by their id.
  const otherKeys = (saysNo && !isChosen && header ? header : []).flatMap((name, at) =>
    at !== column && (namesContact(name) || namesOwnId(name) || at === labelColumn) ? at : [],
  );

  const ids: string[] = [];
  const labels: string[] = [];
  await forEachRow(table, firstLine, (row) => {
    const label = labelColumn < 0 ? '' : cellAt(row, labelColumn);
    const standIn = (): string => (saysNo ? label || standInFor(row, isVertex) : '');
    for (const cell of column === 'all' ? row.cells : [cellAt(row, column) || standIn()]) {
      if (cell === '' || (cell === header?.[layout.idColumn] && !isVertex(cell))) continue;
      const id = idOf(cell, isVertex);
      ids.push(id);
      labels.push(label);
      if (otherKeys.length === 0 || isVertex(id)) continue;
      const other = otherKeys.map((at) => cellAt(row, at)).find((own) => own && isVertex(own));
      if (other === undefined) continue;
      ids.push(other);
      labels.push('');
    }
  });
  const above = table.sample.filter(({ line }) => line < firstLine);
  const headings = above.map((row) => cellAt(row, layout.idColumn) || filledCells(row).join(' '));
  const areIds =
    header?.includes('rank') === true && header[layout.idColumn] === 'id' && labelColumn < 0;
  return { ids, labels, areIds, headings: headings.filter((heading) => heading !== '') };
}

/** Someone who says no has said it even if their id was left blank. A number would fit by chance. */
function standInFor(row: Row, isVertex: IsVertex): string {
  const cells = filledCells(row);
  if (cells.length === 0) return '';
  return (
    cells.find((cell) => !isNumber(cell) && isVertex(cell)) ?? `line ${row.line}, which has no id`
  );
}

/** One choice of column serves all the lists of a command, and some of them may not be tables. */
function hasColumn({ sample }: Table, wanted: string): boolean {
  const name = wanted.trim().toLowerCase();
  if (/^\d+$/.test(name)) return Number(name) <= widest(sample);
  return sample
    .slice(0, MOST_TITLE_ROWS)
    .some(({ cells }) => cells.some((cell) => cell.toLowerCase() === name));
}

function columnWithoutHeader({ body, idColumn }: IdLayout, isVertex: IsVertex): number | 'all' {
  const cells = body.flatMap(filledCells);
  if (body.length === 1) return 'all';
  if (cells.length === body.length) return idColumn;
  const next = columnOf(body, idColumn + 1);
  const isRanked = countsUp(columnOf(body, idColumn)) && allDistinct(next);
  if (isRanked && 2 * next.filter(isVertex).length > body.length) return idColumn + 1;
  if (!allDistinct(cells) || cells.filter(isVertex).length < 0.9 * cells.length) return idColumn;
  const width = widest(body);
  if (body.some((row) => widthOf(row) < width)) return 'all';
  throw new InputError(
    `Several columns could hold the ids. Give one id a line, or the number of their column with ${option('listColumn')}.`,
  );
}
