import { clamp } from 'es-toolkit';
import writeExcelFile, { type Cell as SheetCell } from 'write-excel-file/node';
import { countOf } from '../../../src-shared/amounts';
import { InputError } from '../../../src-shared/errors';
import type { Currency } from '../../../src-shared/money';
import {
  flatRow,
  headerOf,
  isPlainNumber,
  TOTALS_HEADING,
  type MemberTable,
  type Total,
} from './member-table';

const MOST_ROWS = 1_048_576;
const MOST_CHARACTERS = 32_767;
/**
 * What a sheet holds as `_x0001_`: characters that XML would lose, and the underscore of a text that
 * only looks like such a code.
 */
const NEEDS_CODE = /(?![\t\n])\p{Cc}|[\ufdd0-\ufdef\ufffd-\uffff]|_(?=x[\da-fA-F]{4}_)/gu;
const WIDTH = { least: 8, most: 48, sampledRows: 200 };

/** The members on the first sheet and any totals on the second. */
export async function* writeXlsx(table: MemberTable): AsyncGenerator<Uint8Array> {
  if (table.rows.length >= MOST_ROWS) {
    throw new InputError(`A sheet cannot hold ${table.rows.length} ${table.name}. Export as .csv.`);
  }
  const header = headerOf(table);
  const rows = table.rows.map((row) => flatRow(table, row));
  const isTheirs = (at: number): boolean => typeof table.layout[at] === 'number';
  const members = rows.map((row) =>
    row.map((value, at) =>
      sheetCell(
        isTheirs(at) && isPlainNumber(String(value)) ? Number(value) : value,
        table.currencies?.[table.layout[at]],
      ),
    ),
  );
  yield await writeExcelFile([
    {
      sheet: table.name,
      data: [header.map(headingCell), ...members],
      columns: columnWidths([header, ...rows.slice(0, WIDTH.sampledRows)]),
      stickyRowsCount: 1,
    },
    ...(table.totals ? [sheetOfTotals(table.totals)] : []),
  ]).toBuffer();
}

function sheetOfTotals(totals: readonly Total[]): {
  sheet: string;
  data: SheetCell[][];
  columns: { width: number }[];
} {
  const rows = totals.map(({ title, value, unit = '' }) => [title, value, unit]);
  const cells = rows.map((row, at) => row.map((value) => sheetCell(value, totals[at].currency)));
  return {
    sheet: 'summary',
    data: [[headingCell(TOTALS_HEADING)], ...cells],
    columns: columnWidths(rows),
  };
}

function headingCell(text: string): SheetCell {
  return { ...textCell(text), fontWeight: 'bold' };
}

/** In a whole sentence, if any text is too long for a cell. */
export function noteOnCutCells(table: MemberTable): string[] {
  const cut = table.rows
    .flatMap((row) => flatRow(table, row))
    .filter((value) => String(value).length > MOST_CHARACTERS);
  const note = `A cell of a sheet holds 32,767 characters, so ${countOf(cut.length, 'text was', 'texts were')} cut short. A .csv or .json file keeps all.`;
  return cut.length > 0 ? [note] : [];
}

function sheetCell(value: string | number | null, currency?: Currency | null): SheetCell {
  if (value === '' || value === null) return null;
  if (typeof value === 'string') return textCell(value);
  if (!currency) return value;
  const digits = Number.isInteger(value) ? '#,##0' : '#,##0.00';
  return { value, format: currency.replace(/[^#]+/, '"$&"').replace('#', digits) };
}

/** Formatted as text, so that it turns into no formula, number or date even when it is edited. */
function textCell(text: string): { value: string; type: StringConstructor; format: string } {
  const coded = text.slice(0, MOST_CHARACTERS).replace(NEEDS_CODE, characterCode);
  // The library looks texts up in a plain object, which has "constructor" and its like already. It
  // drops a NUL only afterwards, so one at the end gives such a text a key of its own.
  const value = coded in Object.prototype ? `${coded}\0` : coded;
  return { value, type: String, format: '@' };
}

function characterCode(character: string): string {
  return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
}

function columnWidths(rows: readonly (readonly unknown[])[]): { width: number }[] {
  return rows[0].map((_, at) => {
    const longest = Math.max(...rows.map((row) => String(row[at]).length));
    return { width: clamp(longest + 2, WIDTH.least, WIDTH.most) };
  });
}
