/** A sheet stores dates, times and zero-padded ids as bare numbers; only the cell's style tells them. */
import { serialTime } from '../../basics/time';

export type NumberStyle =
  | { kind: 'number'; leastDigits: number }
  /** The hours of a duration go on past 24. */
  | { kind: 'date' | 'time' | 'duration'; secondDecimals: number };

/** Of the formats that a file names by number alone, those that show a date or a time, also in East Asia. */
const BUILT_IN_DATES = /^(1[4-7]|2[27-9]|3[016]|5[0-478]|7[1-47]|81)$/;
const BUILT_IN_TIMES = /^(1[89]|2[01]|3[2-5]|45|5[56]|7[568])$/;
const BUILT_IN_CODES: Partial<Record<number, string>> = {
  46: '[h]',
  47: 's.0',
  79: '[h]',
  80: 's.0',
};
const LITERALS = /"[^"]*"|\[(?![hms]+\])[^\]]*\]|[\\_*].|general/gi;

const DAY_SECONDS = 86_400;
const DAYS_TO_1904 = 1462;
const LAST_DAY = 2_958_465;
/** Spreadsheets keep and show this many digits; what follows is the noise of binary fractions. */
const SIGNIFICANT_DIGITS = 15;

/** `code` is absent for the formats that are built in. */
export function numberStyle(id: string, code = BUILT_IN_CODES[Number(id)]): NumberStyle {
  code ??= BUILT_IN_DATES.test(id) ? 'd' : BUILT_IN_TIMES.test(id) ? 'h' : '';
  const symbols = code.slice(0, 255).replace(LITERALS, '').toLowerCase();
  const secondDecimals = /s\]?\.(0{1,3})/.exec(symbols)?.[1].length ?? 0;
  if (symbols.includes('[')) return { kind: 'duration', secondDecimals };
  if (/[dy]|mmm|^g*e+(?![-+])/.test(symbols)) return { kind: 'date', secondDecimals };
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
  const time = serialTime(from1904 ? days + DAYS_TO_1904 : days);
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
