/** What only the whole file shows: ids that mean the same member, several or none, and groups. */
import type { NetworkBuilder } from '../../graph/network-builder';
import type { Reading } from '../../basics/reading';
import { settleLookAlikes } from './look-alikes';
import { settleMarkers, warnOfJoinedIds } from './odd-ids';
import { warnOfTwoModes } from './two-modes';

/** Warns of what looks misread, and gives the ids as the options would have them. */
export async function review(asWritten: NetworkBuilder, reading: Reading): Promise<NetworkBuilder> {
  let builder = await settleMarkers(asWritten, reading);
  builder = await settleLookAlikes(builder, reading);
  await warnOfJoinedIds(builder, reading);
  if (reading.hasNegativeWeights) {
    reading.warn(
      'Some weights are negative, which may mean distrust. The file declares these edges, so they count as ties.',
    );
  }
  if (reading.hasZeroWeights && !reading.options.keepZeroWeights)
    reading.warn('Some edges have a weight of 0. The file declares them, so they count as ties.');
  if (!reading.options.groups) warnOfTwoModes(builder, reading);
  return builder;
}
