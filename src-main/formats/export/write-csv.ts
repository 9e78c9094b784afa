import { stringify } from 'csv-stringify/sync';
import { escapeFormula } from '../formula-escape';
import { flatRow, headerOf, type MemberTable } from './member-table';

/** Without it, Excel reads UTF-8 in the system's legacy code page. */
const BYTE_ORDER_MARK = '\ufeff';
/** Blanks that a reader would trim, and the separators that Excel splits on in other regions. */
const NEEDS_QUOTES = /^\s|\s$|[;\t\r\n]/;

export function* writeCsv(table: MemberTable): Generator<string> {
  yield BYTE_ORDER_MARK + line(headerOf(table));
  for (const row of table.rows) yield line(flatRow(table, row));
}

function line(values: readonly (string | number | null)[]): string {
  const cells = values.map((value) => (typeof value === 'string' ? escapeFormula(value) : value));
  return stringify([cells], { record_delimiter: 'windows', quoted_match: NEEDS_QUOTES });
}
