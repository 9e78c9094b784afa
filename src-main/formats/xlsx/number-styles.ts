/** A sheet stores dates and zero-padded ids as bare numbers; only the cell's style tells them. */
export type NumberStyle = 'date' | { leastDigits: number };

const DAY_MS = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const DAY_ZERO_FROM_1904 = Date.UTC(1904, 0, 1);
const LAST_DAY = 2_958_465;
/** Spreadsheets keep and show this many digits; what follows is the noise of binary fractions. */
const SIGNIFICANT_DIGITS = 15;

/** `code` is absent for the formats that are built in. */
export function numberStyle(id: number, code?: string): NumberStyle {
  const isDate =
    code === undefined
      ? (id >= 14 && id <= 17) || id === 22
      : /[dy]/i.test(code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, ''));
  return isDate
    ? 'date'
    : { leastDigits: code !== undefined && /^0{1,40}$/.test(code) ? code.length : 0 };
}

export function numberText(
  stored: string,
  style: NumberStyle | undefined,
  from1904: boolean,
): string {
  const value = Number(stored);
  if (stored === '' || !Number.isFinite(value)) return stored;
  if (style === 'date' && value >= 0 && value <= LAST_DAY) {
    const time =
      (from1904 ? DAY_ZERO_FROM_1904 : DAY_ZERO) + Math.round((value * DAY_MS) / 1000) * 1000;
    return new Date(time).toISOString().slice(0, 19).replace('T00:00:00', '').replace('T', ' ');
  }
  const text = /^-?\d+$/.test(stored) ? stored : plainDigits(value);
  return typeof style === 'object' && /^\d+$/.test(text)
    ? text.padStart(style.leastDigits, '0')
    : text;
}

function plainDigits(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(SIGNIFICANT_DIGITS)));
}
