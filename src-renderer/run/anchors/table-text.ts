import { escapePastedFormula } from '../../../src-shared/formula-escape';
import type { CellValue, Column } from '../../components/table/columns';

const NEEDS_QUOTES = /["\t\r\n]/;

function cellText(value: CellValue): string {
  if (typeof value !== 'string') return String(value ?? '');
  const inert = escapePastedFormula(value);
  return NEEDS_QUOTES.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Tab-separated, as spreadsheets paste it. No cell can start a formula. */
export function tableText<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): string {
  const lines = [
    columns.map(({ title }) => title),
    ...rows.map((row) => columns.map(({ value }) => value?.(row) ?? null)),
  ];
  return lines.map((cells) => cells.map(cellText).join('\t')).join('\n');
}
