/** A sheet stores dates, times and zero-padded ids as bare numbers; only the cell's style tells them. */
export type NumberStyle =
  | { kind: 'number'; leastDigits: number }
  /** The hours of a duration go on past 24. */
  | { kind: 'date' | 'time' | 'duration'; secondDecimals: number };

/** Of the formats that a file names by number alone, those that show a date or a time. */
const BUILT_IN_CODES = new Map([
  ...[14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58].map(
    (id) => [id, 'd'] as const,
  ),
  ...[18, 19, 20, 21, 32, 33, 45].map((id) => [id, 'h'] as const),
  [46, '[h]'],
  [47, 's.0'],
]);
const LITERALS = /"[^"]*"|\[(?![hms]+\])[^\]]*\]|[\\_*].|general/gi;

const DAY_SECONDS = 86_400;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const DAY_ZERO_FROM_1904 = Date.UTC(1904, 0, 1);
const LAST_DAY = 2_958_465;
/** Spreadsheets keep and show this many digits; what follows is the noise of binary fractions. */
const SIGNIFICANT_DIGITS = 15;

/** `code` is absent for the formats that are built in. */
export function numberStyle(id: number, code = BUILT_IN_CODES.get(id) ?? ''): NumberStyle {
  const symbols = code.slice(0, 255).replace(LITERALS, '').toLowerCase();
  const secondDecimals = /s\]?\.(0{1,3})/.exec(symbols)?.[1].length ?? 0;
  if (symbols.includes('[')) return { kind: 'duration', secondDecimals };
  if (/[dy]|mmm/.test(symbols)) return { kind: 'date', secondDecimals };
  if (/[hs]/.test(symbols)) return { kind: 'time', secondDecimals };
  return { kind: 'number', leastDigits: /^0{1,40}$/.test(code) ? code.length : 0 };
}

export function numberText(
  stored: string,
  style: NumberStyle | undefined,
  from1904: boolean,
): string {
  const value = Number(stored);
  if (stored === '' || !Number.isFinite(value)) return stored;
  if (style && style.kind !== 'number' && value >= 0 && value <= LAST_DAY) {
    // A time of day that has a date hidden behind it keeps that date.
    const isClock = style.kind === 'duration' || (style.kind === 'time' && value < 1);
    return isClock ? clockText(value, style.secondDecimals) : dateText(value, from1904);
  }
  const text = /^-?\d+$/.test(stored) ? stored : plainDigits(value);
  return style?.kind === 'number' && /^\d+$/.test(text)
    ? text.padStart(style.leastDigits, '0')
    : text;
}

function dateText(days: number, from1904: boolean): string {
  const time = (from1904 ? DAY_ZERO_FROM_1904 : DAY_ZERO) + Math.round(days * DAY_SECONDS) * 1000;
  return new Date(time).toISOString().slice(0, 19).replace('T00:00:00', '').replace('T', ' ');
}

/** `09:15`, with seconds only where there are any. */
function clockText(days: number, secondDecimals: number): string {
  const total = Number((days * DAY_SECONDS).toFixed(secondDecimals));
  const seconds = Number((total % 60).toFixed(secondDecimals));
  const parts = [
    Math.floor(total / 3600),
    Math.floor(total / 60) % 60,
    ...(seconds ? [seconds] : []),
  ];
  return parts.map((part) => (part < 10 ? `0${part}` : part)).join(':');
}

function plainDigits(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(SIGNIFICANT_DIGITS)));
}
