/** From who belongs to which group, to who shares a group with whom. */
import { countOf, formatNumber } from '../../../src-shared/amounts';
import { InputError } from '../../../src-shared/errors';
import type { Slot } from '../build/id-table';
import { NetworkBuilder } from '../build/network-builder';
import { LIMITS } from '../limits';
import { quote } from '../messages';
import type { Reading } from '../reading';

const GROUPS_NAMED = 3;

/** Each edge of `memberships` leads from a member to a group. Members with no tie are left out. */
export async function tieWithinGroups(
  memberships: NetworkBuilder,
  reading: Reading,
): Promise<NetworkBuilder> {
  const { maxGroup = Infinity } = reading.options;
  const slotCount = memberships.ids.size;
  const groupsOf = listsBy('member', memberships);
  const membersOf = listsBy('group', memberships);
  const sizes = new Int32Array(slotCount).map((_, group) => membersOf(group).length);
  const tooLarge = sizes.filter((size) => size > maxGroup).length;
  const used = sizes.map((size) => (size > maxGroup ? 0 : size));
  refuseTooManyTies(used, memberships);

  const ties = new NetworkBuilder(reading, false);
  const slots = new Int32Array(slotCount).fill(-1);
  const slotOf = (member: Slot): Slot =>
    slots[member] < 0 ? (slots[member] = ties.adopt(memberships, member)) : slots[member];
  const lastTiedTo = new Int32Array(slotCount).fill(-1);
  reading.progress.begin('Tying the members of groups');
  for (let member = 0; member < slotCount; member++) {
    await reading.progress.step(member / slotCount);
    for (const group of groupsOf(member)) {
      if (used[group] === 0) continue;
      for (const other of membersOf(group)) {
        if (other <= member || lastTiedTo[other] === member) continue;
        lastTiedTo[other] = member;
        ties.connect(slotOf(member), slotOf(other));
      }
    }
  }
  if (ties.edges.length === 0) {
    const limit = tooLarge > 0 ? ' within --max-group' : '';
    throw new InputError(`--groups leaves no tie: no two members share a group${limit}.`);
  }
  const groupCount = used.filter((size) => size > 0).length;
  reading.notes.add(`Members are tied where they share one of ${countOf(groupCount, 'group')}.`);
  if (tooLarge > 0) {
    reading.notes.add(
      `Passed over ${countOf(tooLarge, 'group')} of more than ${maxGroup} members.`,
    );
  }
  return ties;
}

/** Each member's groups, or each group's members, without repeats. */
function listsBy(key: 'member' | 'group', memberships: NetworkBuilder): (slot: Slot) => Int32Array {
  const counts = memberships.countEnds()[key === 'member' ? 0 : 1];
  const starts = new Int32Array(counts.length);
  for (let slot = 1; slot < counts.length; slot++)
    starts[slot] = starts[slot - 1] + counts[slot - 1];
  const ends = starts.slice();
  const items = new Int32Array(memberships.edges.length);
  memberships.edges.forEach((member, group) => {
    if (key === 'member') items[ends[member]++] = group;
    else items[ends[group]++] = member;
  });
  const lastSeenIn = counts.fill(-1);
  for (let slot = 0; slot < starts.length; slot++) {
    const end = ends[slot];
    ends[slot] = starts[slot];
    for (let at = starts[slot]; at < end; at++) {
      if (lastSeenIn[items[at]] !== slot) items[ends[slot]++] = items[at];
      lastSeenIn[items[at]] = slot;
    }
  }
  return (slot) => items.subarray(starts[slot], ends[slot]);
}

function refuseTooManyTies(sizes: Int32Array, { ids }: NetworkBuilder): void {
  const pairs = sizes.reduce((total, size) => total + (size * (size - 1)) / 2, 0);
  if (pairs <= LIMITS.edges) return;
  const largest = [...sizes.keys()]
    .filter((group) => sizes[group] > 1)
    .sort((a, b) => sizes[b] - sizes[a])
    .slice(0, GROUPS_NAMED)
    .map((group) => `${quote(ids.idAt(group))} (${countOf(sizes[group], 'member')})`);
  throw new InputError(
    `The groups hold ${formatNumber(pairs)} pairs of members, and Holdfast reads ${formatNumber(LIMITS.edges)}. ` +
      `The largest: ${largest.join(', ')}. Pass over large groups with --max-group.`,
  );
}
