/**
 * Sorts a log's days by person, in two steps: into bands of people, and then within each band. Either
 * step writes to few enough places at once to stay in the CPU's cache, which makes it three times as
 * fast as one step.
 */
import {
  DAY_SHIFT,
  ENTRY_LENGTH,
  NOBODY,
  SOURCE_AGAIN,
  TARGET_AGAIN,
} from '../../../src-shared/dated-entries';
import { sharedInt32Array } from '../../../src-shared/graph';
import type { Lists } from '../../../src-shared/lists';
import type { TaskRunner } from '../basics/threads';
import type { Work } from '../basics/work';

export interface ActiveDaysJob {
  readonly kind: 'active-days';
  readonly people: number;
  readonly countsTargets: boolean;
}

/** Between the steps a sighting is one number: its day, and below that its person's place in the band. */
const BAND_BITS = 9;
const IN_BAND = (1 << BAND_BITS) - 1;

/** From chunks of dated entries to, by person, the day of each row that shows them active, in no order. */
export function activeDays(job: ActiveDaysJob): TaskRunner<Int32Array[], Lists> {
  return (chunks) => activeDaysIn(chunks, job);
}

function* activeDaysIn(
  chunks: Int32Array[],
  { people, countsTargets }: ActiveDaysJob,
): Work<Lists> {
  const bands = (people >> BAND_BITS) + 1;
  // Counted two places on and filled one place on, which leaves each start in its own.
  const bandStarts = new Int32Array(bands + 2);
  for (const entries of chunks) countByBand(entries, countsTargets, bandStarts.subarray(2));
  for (let at = 2; at < bandStarts.length; at++) bandStarts[at] += bandStarts[at - 1];
  const items = sharedInt32Array(bandStarts[bands + 1]);
  for (const entries of chunks)
    yield void fileByBand(entries, countsTargets, bandStarts.subarray(1), items);
  const starts = new Int32Array((bands << BAND_BITS) + 1);
  for (let band = 0; band < bands; band++) {
    const sightings = items.slice(bandStarts[band], bandStarts[band + 1]);
    fileByPerson(sightings, starts.subarray(band << BAND_BITS), items);
  }
  return { starts: starts.subarray(0, people + 1), items };
}

function showsSource(entries: Int32Array, at: number): boolean {
  return entries[at] !== NOBODY && (entries[at + 2] & SOURCE_AGAIN) === 0;
}

/** A row to oneself is one row. */
function showsTarget(entries: Int32Array, at: number): boolean {
  const target = entries[at + 1];
  return target !== NOBODY && target !== entries[at] && (entries[at + 2] & TARGET_AGAIN) === 0;
}

function countByBand(entries: Int32Array, countsTargets: boolean, counts: Int32Array): void {
  for (let at = 0; at < entries.length; at += ENTRY_LENGTH) {
    if (showsSource(entries, at)) counts[entries[at] >> BAND_BITS]++;
    if (countsTargets && showsTarget(entries, at)) counts[entries[at + 1] >> BAND_BITS]++;
  }
}

function fileByBand(
  entries: Int32Array,
  countsTargets: boolean,
  filled: Int32Array,
  sightings: Int32Array,
): void {
  for (let at = 0; at < entries.length; at += ENTRY_LENGTH) {
    const source = entries[at];
    const target = entries[at + 1];
    const day = (entries[at + 2] >> DAY_SHIFT) << BAND_BITS;
    if (showsSource(entries, at))
      sightings[filled[source >> BAND_BITS]++] = day | (source & IN_BAND);
    if (countsTargets && showsTarget(entries, at))
      sightings[filled[target >> BAND_BITS]++] = day | (target & IN_BAND);
  }
}

/** `starts` are those of the band's people, of which the first is known. */
function fileByPerson(sightings: Int32Array, starts: Int32Array, days: Int32Array): void {
  for (let at = 0; at < sightings.length; at++) starts[(sightings[at] & IN_BAND) + 1]++;
  for (let place = 0; place <= IN_BAND; place++) starts[place + 1] += starts[place];
  const filled = starts.slice(0, IN_BAND + 1);
  for (let at = 0; at < sightings.length; at++)
    days[filled[sightings[at] & IN_BAND]++] = sightings[at] >> BAND_BITS;
}
