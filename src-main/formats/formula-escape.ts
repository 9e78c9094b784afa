/**
 * A spreadsheet runs a CSV cell that starts like a formula, so such a cell gets an apostrophe in
 * front. So does one that looks escaped already, which makes unescaping exact for every text.
 */
const FORMULA_START = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

export function escapeFormula(text: string): string {
  return FORMULA_START.test(text) ? `'${text}` : text;
}

export function unescapeFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA_START.test(cell) ? cell.slice(1) : cell;
}
