/**
 * A spreadsheet runs a CSV cell that starts like a formula, so such a cell gets an apostrophe in
 * front. So does one that looks escaped already, which makes unescaping exact for every text.
 *
 * A spreadsheet that splits on another separator does not see the quotes around a cell, and starts a
 * new one within it. So each part that starts like a formula gets an apostrophe as well. The one in
 * front then marks the cell as escaped: in a cell without it, every apostrophe is the text's own.
 */
const SIGN = String.raw`[=+\-@＝＋－＠]`;
/** A spreadsheet may drop the quotes and blanks at the start of a cell or a part. */
const BEFORE_FORMULA = String.raw`(?=(?:['"]|[^\S\t\r\n])*${SIGN})`;
const FORMULA_START = new RegExp(String.raw`^'*(?:[\t\r\n]|\s*${SIGN})`);
const QUOTED_FORMULA = new RegExp(`^${BEFORE_FORMULA}`);
const PART = new RegExp(String.raw`[;\t\r\n]${BEFORE_FORMULA}`, 'g');
const PASTED_PART = new RegExp(String.raw`[,;\t\r\n]${BEFORE_FORMULA}`, 'g');
const ESCAPED_PART = new RegExp(String.raw`([;\t\r\n])'${BEFORE_FORMULA}`, 'g');
/** A spreadsheet reads these as the numbers that they are, under either decimal mark. */
const NEGATIVE_NUMBER = /^-(\d+([.,]\d+)*|[.,]\d+)(e[+-]?\d+)?%?$/i;

function startsFormula(text: string): boolean {
  return (FORMULA_START.test(text) || QUOTED_FORMULA.test(text)) && !NEGATIVE_NUMBER.test(text);
}

export function escapeFormula(text: string): string {
  const inert = text.replace(PART, "$&'");
  return inert !== text || startsFormula(text) ? `'${inert}` : text;
}

/** Where a line is not split on commas, a negative number at its start runs on into the next cells. */
export function escapeLineStart(text: string): string {
  return NEGATIVE_NUMBER.test(text) ? `'${text}` : escapeFormula(text);
}

/** Pasted text may be split on commas too, and a spreadsheet swallows its first apostrophe. */
export function escapePastedFormula(text: string): string {
  const inert = text.replace(PASTED_PART, "$&'");
  return text.startsWith("'") || startsFormula(text) ? `'${inert}` : inert;
}

export function unescapeFormula(cell: string): string {
  if (!cell.startsWith("'")) return cell;
  const text = cell.slice(1).replace(ESCAPED_PART, '$1');
  if (escapeFormula(text) === cell) return text;
  // The files of release 0.1.0 have an apostrophe in front alone.
  return FORMULA_START.test(cell) ? cell.slice(1) : cell;
}
