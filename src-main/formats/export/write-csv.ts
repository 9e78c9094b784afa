import { stringify } from 'csv-stringify/sync';
import { escapeFormula, escapeLineStart } from '../../../src-shared/formula-escape';
import { flatRow, headerOf, type MemberTable } from './member-table';

/** Without it, Excel reads UTF-8 in the system's legacy code page. */
const BYTE_ORDER_MARK = '\ufeff';
/** Blanks that a reader would trim, and the separators that Excel splits on in other regions. */
const NEEDS_QUOTES = /^\s|\s$|[;\t\r\n]/;

/** `verbatim` leaves out the apostrophes that keep a spreadsheet from running a cell. */
export function* writeCsv(table: MemberTable, verbatim: boolean): Generator<string> {
  function line(values: readonly (string | number | null)[]): string {
    const cells = values.map((cell, column) => {
      if (typeof cell !== 'string' || verbatim) return cell;
      return column === 0 ? escapeLineStart(cell) : escapeFormula(cell);
    });
    return stringify([cells], { record_delimiter: 'windows', quoted_match: NEEDS_QUOTES });
  }
  yield BYTE_ORDER_MARK + line(headerOf(table));
  for (const row of table.rows) yield line(flatRow(table, row));
}
