/** Ids that have been through a spreadsheet, which keeps 15 digits of a number. */

const DIGITS_IN_A_SPREADSHEET = 15;
const IN_SCIENTIFIC_FORM = /^\d(?:[.,](\d+))?E\+?(\d\d)$/i;

export const EXPORT_AS_TEXT = 'Export the file again, with its ids as text.';

/** `3e15` may be an id, where `3E+15` and `3.1E15` are hardly any. */
export function isScientific(entry: string): boolean {
  return IN_SCIENTIFIC_FORM.test(entry) && /[+.,]/.test(entry);
}

export function isLongNumber(entry: string): boolean {
  return entry.length > DIGITS_IN_A_SPREADSHEET && /^\d+$/.test(entry);
}

export function looksRounded(entry: string): boolean {
  return roundingOf(entry) > 0;
}

/** How far a number may be from the id that it was rounded from; 0 if it does not look rounded. */
export function roundingOf(entry: string): number {
  const scientific = IN_SCIENTIFIC_FORM.exec(entry) as (string | undefined)[] | null;
  if (scientific) return 10 ** (Number(scientific[2]) - (scientific[1]?.length ?? 0));
  const lost = entry.length - DIGITS_IN_A_SPREADSHEET;
  const zeros = Math.max(1, Math.min(lost, entry.length - 17));
  return isLongNumber(entry) && entry.endsWith('0'.repeat(zeros)) ? 10 ** lost : 0;
}
