/** What only the whole file shows: ids that mean the same member, several or none, and groups. */
import { InputError } from '../../../src-shared/errors';
import type { NetworkBuilder } from '../build/network-builder';
import type { Reading } from '../reading';
import { settleLookAlikes } from './look-alikes';
import { settleMarkers, warnOfJoinedIds } from './odd-ids';
import { warnOfTwoModes } from './two-modes';

/** Warns of what looks misread, and gives the network as the options would have it. */
export async function review(asWritten: NetworkBuilder, reading: Reading): Promise<NetworkBuilder> {
  const { groups, maxGroup, where = [] } = reading.options;
  if (maxGroup !== undefined && !groups) throw new InputError('--max-group needs --groups.');
  let builder = await settleMarkers(asWritten, reading);
  builder = await settleLookAlikes(builder, reading);
  await warnOfJoinedIds(builder, reading);
  if (reading.hasNegativeWeights) {
    reading.warn(
      'Some weights are negative, which may mean distrust. They count as ties all the same.',
    );
  }
  if (reading.hasZeroWeights && !reading.options.keepZeroWeights)
    reading.warn('Some edges have a weight of 0. The file declares them, so they count as ties.');
  if (groups) return (await import('../recipe/groups')).tieWithinGroups(builder, reading);
  warnOfTwoModes(builder, reading);
  return where.length > 0 ? withoutLoners(builder) : builder;
}

/** Under a recipe, a member left with no tie is no vertex. */
async function withoutLoners(builder: NetworkBuilder): Promise<NetworkBuilder> {
  if (builder.edges.length === 0) throw new InputError('No tie passes --where.');
  const [asSource, asTarget] = builder.countEnds();
  const isTied = (slot: number): boolean => asSource[slot] + asTarget[slot] > 0;
  if (asSource.every((_, slot) => isTied(slot))) return builder;
  return builder.renamed((slot) => (isTied(slot) ? builder.ids.idAt(slot) : null));
}
