/** Safe integers in their only spelling: digits alone, with no zero in front. */
import { ZERO } from './ascii';

export const NOT_A_NUMBER = -1;
const PLAIN_NUMBER = /^(0|[1-9]\d{0,15})$/;

export function isPlainNumber(id: string): boolean {
  return id[0] <= '9' && PLAIN_NUMBER.test(id) && Number(id) <= Number.MAX_SAFE_INTEGER;
}

/** As `isPlainNumber`, of bytes. Gives the number, or `NOT_A_NUMBER`. */
export function plainNumberIn(bytes: Uint8Array, start: number, end: number): number {
  if (bytes[start] === ZERO && end > start + 1) return NOT_A_NUMBER;
  let number = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit < 0 || digit > 9) return NOT_A_NUMBER;
    number = 10 * number + digit;
  }
  return number <= Number.MAX_SAFE_INTEGER ? number : NOT_A_NUMBER;
}
