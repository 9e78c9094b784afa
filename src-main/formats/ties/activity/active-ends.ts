/** Whom a row shows to be active, where the recipe does not say. */
import { DAY_SHIFT, ENTRY_LENGTH, NOBODY } from '../../../../src-shared/dated-entries';
import { option } from '../../../../src-shared/options/mentions';
import type { ActiveEnds } from '../../../../src-shared/options/recipe-options';
import { mailboxOf } from '../../basics/alike';
import { shareOf } from '../../basics/cells';
import type { DatedRows } from '../../basics/dated-rows';
import type { IdTable } from '../../basics/id-table';
import type { Reading } from '../../basics/reading';

/** In a log of conversations or trades, a sixth of the pairs or more come up again. */
const FEWEST_REPEATING = 0.03;
const ROWS_SAMPLED = 50_000;
const IDS_SAMPLED = 200;

const NOTES: Record<ActiveEnds, string> = {
  source: `A row shows that its sender or author was active, since those who have left are still written to. To count both ends, use ${option('activity', 'both')}.`,
  both: `A row shows that both of its members were active. If one wrote to the other, use ${option('activity', 'source')}.`,
  none: `Pairs hardly ever come up again, as with friendships made, so the rows were not taken for activity: nobody is quiet, and there is no forecast. To count them, use ${option('activity', 'both')}.`,
};
const OF_GROUPS = `A row shows that its member was active. If it only says when they joined, use ${option('activity', 'none')}.`;

/** `ids` are those of the graph's rows, as they are written. Null for a file without times. */
export function settleActiveEnds(ids: IdTable, reading: Reading): ActiveEnds | null {
  const { dated, options, isWritten, detected, notes } = reading;
  if (options.activity || !dated) return options.activity ?? null;
  const sample = Array.from({ length: Math.min(ids.size, IDS_SAMPLED) }, (_, at) => ids.idAt(at));
  const hasSource =
    options.groups === true || shareOf(sample, (id) => mailboxOf(id) !== undefined) > 0.5;
  let ends: ActiveEnds = 'source';
  if (!isWritten && shareRepeating(dated) < FEWEST_REPEATING) ends = 'none';
  else if (!isWritten && !hasSource) ends = 'both';
  notes.add(options.groups && ends === 'source' ? OF_GROUPS : NOTES[ends]);
  return (detected.activity = ends);
}

/** Of a sample of the pairs up to the span's end: how many have rows on more than one day. A tie that is listed at both ends has one. */
function shareRepeating(dated: DatedRows): number {
  const mask = 2 ** Math.max(0, Math.ceil(Math.log2(dated.length / ROWS_SAMPLED))) - 1;
  const firstDays = new Map<string, number>();
  const repeating = new Set<string>();
  for (const entries of dated.chunks) {
    for (let at = 0; at < entries.length; at += ENTRY_LENGTH) {
      const a = entries[at];
      const b = entries[at + 1];
      const hash = (Math.imul(a + b, 0x9e3779b1) + Math.imul(a ^ b, 0x85ebca6b)) >>> 12;
      if ((hash & mask) !== 0 || a === b || a === NOBODY || b === NOBODY) continue;
      const [pair, day] = [`${Math.min(a, b)} ${Math.max(a, b)}`, entries[at + 2] >> DAY_SHIFT];
      if (day >= dated.spanEnd) continue;
      if (!firstDays.has(pair)) firstDays.set(pair, day);
      else if (firstDays.get(pair) !== day) repeating.add(pair);
    }
  }
  return repeating.size / Math.max(1, firstDays.size);
}
