/** A list as plain text: CSV, JSON, or its ids alone. */
import { stringify } from 'csv-stringify/sync';
import { InputError } from '../../../src-shared/errors';
import { escapeFormula, escapeLineStart } from '../../../src-shared/formula-escape';
import { fieldsOf, flatRow, headerOf, type MemberTable } from './member-table';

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

/** The summary, then the members one a line, each with its vertex-table cells under `columns`. */
export function* writeJson(table: MemberTable): Generator<string> {
  yield '{\n';
  for (const [key, value] of Object.entries(table.summary)) {
    yield `  ${JSON.stringify(key)}: ${JSON.stringify(value)},\n`;
  }
  yield `  "${table.name}": [`;
  for (const [index, { fields, cells }] of table.rows.entries()) {
    const member = Object.fromEntries(fieldsOf(table).map((key) => [key, fields[key]]));
    const columns = Object.fromEntries(table.columns.map((name, at) => [name, cells[at]]));
    yield `${index === 0 ? '' : ','}\n    ${JSON.stringify({ ...member, columns })}`;
  }
  yield '\n  ]\n}\n';
}

/** One id a line, exactly as it is, for scripts. */
export function* writeIds(table: MemberTable): Generator<string> {
  for (const { fields } of table.rows) {
    const id = String(fields.id);
    if (/[\r\n]/.test(id)) {
      throw new InputError(
        `The id ${JSON.stringify(id)} has a line break, which a .txt list cannot hold. Export as .csv.`,
      );
    }
    yield `${id}\n`;
  }
}
