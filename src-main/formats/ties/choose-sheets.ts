/** Which sheets of a workbook hold the ties. */
import { maxBy, memoize } from 'es-toolkit';
import { InputError } from '../../../src-shared/errors';
import { listOf, oneOrMore } from '../../../src-shared/imports';
import { option } from '../../../src-shared/options/mentions';
import { overlap } from '../basics/cells';
import { Ambiguity, quote, quoteAll } from '../basics/messages';
import type { Reading } from '../basics/reading';
import type { ZippedFile } from '../bytes/zip';
import { columnOf, widest, type Sheet, type Table } from '../records/rows';
import { Workbook } from '../records/xlsx/workbook';
import { findEdgeHeader } from '../table/header';
import { headOf, joinedTable } from '../table/joined-table';
import { findMatrix } from './shapes/matrix-layout';

const EDGE_SHEET = /edge|link|connection|relation|\bties\b/i;
const VERTEX_SHEET = /^(nodes?|vertex|vertices|elements)( ?(list|table))?$/i;

export async function tableInWorkbook(files: ZippedFile[], reading: Reading): Promise<Table> {
  const workbook = await Workbook.open(files, reading);
  const wanted = listOf(reading.options.sheet);
  const visible = await workbook.filledSheets([]);
  const chosen =
    wanted.length > 0 ? await workbook.filledSheets(wanted) : likeliest(visible, reading);
  if (chosen.length === 0) throw new InputError('There is no sheet with a cell to read.');
  const names = chosen.map(({ name }) => name);
  reading.detected.sheet = oneOrMore(names);
  const parts = chosen.map((sheet) => ({ ...sheet, size: 1 }));
  const table = await joinedTable(parts, (part) => Promise.resolve(part.table), false, reading);
  const vertices = visible.find(({ name }) => VERTEX_SHEET.test(name) && !names.includes(name));
  return { ...table, vertices };
}

function likeliest(sheets: Sheet[], reading: Reading): Sheet[] {
  if (sheets.length < 2) return sheets;
  const meritOf = memoize(meritAsGraph);
  const best = maxBy(sheets, meritOf) as Sheet;
  const isAlike = ({ table }: Sheet): boolean =>
    headOf(table).firstRow === headOf(best.table).firstRow;
  const hasTies = (sheet: Sheet): boolean =>
    sheet.table.sample.length > 1 &&
    (isAlike(sheet) ||
      findEdgeHeader(sheet.table) >= 0 ||
      (meritOf(sheet) === meritOf(best) && meritOf(sheet) !== 1));
  const rivals = sheets.filter((sheet) => sheet === best || (meritOf(sheet) && hasTies(sheet)));
  if (rivals.length > 1) {
    const names = rivals.map(({ name }) => name);
    const choices = rivals.every(isAlike) ? [names, [best.name]] : names.map((name) => [name]);
    const readings = choices.map((own) => ({
      title: `The ties are in ${quoteAll(own)}`,
      options: { sheet: oneOrMore(own) },
    }));
    throw new Ambiguity(`Several sheets hold ties: ${quoteAll(names)}.`, readings);
  }
  reading.notes.add(
    `Of the workbook's sheets, ${quote(best.name)} was read. To choose another, use ${option('sheet')}.`,
  );
  return [best];
}

function meritAsGraph({ name, table }: Sheet): number {
  const { sample } = table;
  if (VERTEX_SHEET.test(name) || widest(sample) < 2) return 0;
  const isPlainlyGraph = findEdgeHeader(table) >= 0 || findMatrix(table) !== undefined;
  const endsMeet = overlap(columnOf(sample, 0), columnOf(sample, 1)) > 0;
  return 1 + Number(endsMeet) + 2 * Number(EDGE_SHEET.test(name)) + 4 * Number(isPlainlyGraph);
}
