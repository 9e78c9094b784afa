/**
 * A spreadsheet runs a CSV cell that starts like a formula, so such a cell gets an apostrophe in
 * front. So does one that looks escaped already, which makes unescaping exact for every text.
 */
const FORMULA_START = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
/** A spreadsheet reads these as the numbers that they are, under either decimal mark. */
const NEGATIVE_NUMBER = /^-(\d+([.,]\d+)*|[.,]\d+)(e[+-]?\d+)?%?$/i;

export function escapeFormula(text: string): string {
  return FORMULA_START.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
}

export function unescapeFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA_START.test(cell) ? cell.slice(1) : cell;
}
