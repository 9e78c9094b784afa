import { flagOf } from '../basics/cells';

/** As forms and spreadsheets write them in other languages. */
const YES = /^(ja|oui|s[ií]|sim|tak|да|wahr|vrai|verdader[oa]|verdadeiro|vero|waar|истина)$/i;
const NO = /^(nein|nee|nej|non|não|nie|нет|falsch|faux|falso|onwaar|ложь)$/i;

/** Undefined for a text that is neither. */
export function yesOrNo(text: string): boolean | undefined {
  return flagOf(text) ?? (YES.test(text) || (NO.test(text) ? false : undefined));
}

/** `F` may be false, a grade or a gender. */
export function isLetter(text: string): boolean {
  return /^[a-z]$/i.test(text);
}
