const SHARE_BEFORE_CUT = 0.55;
/** With less room than this, two scraps of a name say less than its start. */
const SHORTEST_IN_TWO = 15;

/**
 * On one line, in at most so many letters. The cut is in the middle, since the names of
 * neighbors often begin alike, as those of one body's local offices do.
 */
export function shortened(name: string, length: number): string {
  const letters = [...name.replace(/\s+/g, ' ')];
  if (letters.length <= length) return letters.join('');
  const before = Math.ceil((length < SHORTEST_IN_TWO ? 1 : SHARE_BEFORE_CUT) * (length - 1));
  const start = letters.slice(0, before).join('');
  const end = letters.slice(letters.length - (length - 1 - before)).join('');
  return `${start.trimEnd()}…${end.trimStart()}`;
}
