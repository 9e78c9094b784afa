/** The fast path for times such as `2026-03-31T23:59:59.120Z` and `2026-03-31 23:59:59`. */
import { COLON, POINT, SPACE, ZERO } from '../../basics/ascii';

const [HYPHEN, LETTER_T] = Buffer.from('-T');
export const [ZULU] = Buffer.from('Z');

const LENGTH = '2026-03-31T23:59:59'.length;

/** In milliseconds since midnight, without the fraction. NaN unless the bytes are such a time. */
export function isoClockIn(bytes: Uint8Array, start: number, end: number): number {
  const stop = bytes[end - 1] === ZULU ? end - 1 : end;
  const isShaped =
    stop - start >= LENGTH &&
    bytes[start + 4] === HYPHEN &&
    bytes[start + 7] === HYPHEN &&
    (bytes[start + 10] === LETTER_T || bytes[start + 10] === SPACE) &&
    bytes[start + 13] === COLON &&
    bytes[start + 16] === COLON;
  if (!isShaped || !isFraction(bytes, start + LENGTH, stop)) return NaN;
  const hours = twoDigitsAt(bytes, start + 11);
  const minutes = twoDigitsAt(bytes, start + 14);
  const seconds = twoDigitsAt(bytes, start + 17);
  const isClock = hours < 24 && minutes < 60 && seconds < 60 && isoDateIn(bytes, start) < NO_DIGITS;
  return isClock ? 1000 * (60 * (60 * hours + minutes) + seconds) : NaN;
}

/** Above the number of any date. */
const NO_DIGITS = 1e8;

/** 20260331, of a time that has the shape. */
export function isoDateIn(bytes: Uint8Array, start: number): number {
  const year = 100 * twoDigitsAt(bytes, start) + twoDigitsAt(bytes, start + 2);
  return 100 * (100 * year + twoDigitsAt(bytes, start + 5)) + twoDigitsAt(bytes, start + 8);
}

function twoDigitsAt(bytes: Uint8Array, at: number): number {
  const areDigits = isDigit(bytes[at]) && isDigit(bytes[at + 1]);
  return areDigits ? 10 * (bytes[at] - ZERO) + bytes[at + 1] - ZERO : NO_DIGITS;
}

/** Or nothing at all. */
function isFraction(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start + 1; at < end; at++) if (!isDigit(bytes[at])) return false;
  return end === start || (bytes[start] === POINT && end > start + 1);
}

function isDigit(byte: number): boolean {
  return (byte - ZERO) >>> 0 <= 9;
}
