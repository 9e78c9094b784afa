/** From who belongs to which group, to who is tied with whom. Its size is known before any tie is made. */
import { maxIndex } from 'd3-array';
import { countOf, formatNumber, inTwoDigits } from '../../../../src-shared/amounts';
import { InputError } from '../../../../src-shared/errors';
import type { Crowding } from '../../../../src-shared/imports';
import { packLists } from '../../../../src-shared/lists';
import type { Groups } from '../../../../src-shared/network';
import { option } from '../../../../src-shared/options/mentions';
import { TextColumn } from '../../../../src-shared/text-column';
import { fateOf, KEPT, type Fates } from '../../basics/ledger';
import { LIMITS } from '../../basics/limits';
import { mostEdges } from '../../basics/memory';
import { quote } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { NetworkBuilder } from '../../graph/network-builder';
import { Projection } from './projection';

/** Makes ties of the rows that were admitted, and says what became of each. */
export type Tying = (admitted: NetworkBuilder, reading: Reading) => Promise<Tied>;
type Tied = { ties: NetworkBuilder; fates: Fates };

const GROUPS_NAMED = 3;
const MEMBERS_PER_STEP = 64;
const PAIRS_SAMPLED = 5_000_000;
/** In a group of more than `size`, few know each other. It matters from so many ties, or such a coreness. */
const CROWD = { size: 100, ties: 1_000_000, coreness: 200 };

/** Each edge of `memberships` leads from a member to a group. Members with no tie are left out. */
export const tieWithinGroups: Tying = async (memberships, reading) => {
  const { maxGroup = Infinity, minStrength = 1 } = reading.options;
  const projection = new Projection(memberships.edges, memberships.ids.size, minStrength, maxGroup);
  const { sizes } = projection;
  refuseTooManyTies(projection, memberships);
  const crowding = (reading.crowding = crowdingOf(projection, memberships, reading));
  if (crowding)
    reading.notes.add(
      `${crowding.sentence} To pass over large groups, use ${option('maxGroup', crowding.maxGroup)}.`,
    );

  const ties = new NetworkBuilder(reading, false);
  const adopted = ties.adopterOf(memberships);
  const isTied = new Uint8Array(sizes.length);
  reading.progress.begin('Tying the members of groups');
  for (let member = 0; member < sizes.length; member++) {
    if (member % MEMBERS_PER_STEP === 0) await reading.progress.step(member / sizes.length);
    projection.forEachPartner(member, (partner) => {
      isTied[member] = isTied[partner] = 1;
      ties.connect(adopted(member), adopted(partner));
    });
  }

  ties.groupsOf = (slots) => groupsOf(slots, memberships, projection);

  const tooLarge = sizes.filter((size) => size > maxGroup).length;
  const used = countOf(sizes.filter((size) => size > 0).length - tooLarge, 'group');
  reading.notes.add(
    `Members are tied where they share ${minStrength === 1 ? 'one' : minStrength} or more of ${used}.`,
  );
  const passed = `Passed over ${countOf(tooLarge, 'group')} of more than ${maxGroup} members.`;
  if (tooLarge > 0) reading.notes.add(passed);
  const fates = new Uint8Array(memberships.edges.length);
  const [large, untied] = [fateOf('maxGroup'), fateOf('groups')];
  memberships.edges.forEach((member, group, edge) => {
    fates[edge] = sizes[group] > maxGroup ? large : isTied[member] ? KEPT : untied;
  });
  return { ties, fates };
};

/** `slots` are those of the tied members, in the builder that adopted them. */
function groupsOf(slots: Int32Array, memberships: NetworkBuilder, projection: Projection): Groups {
  const { sizes, allGroupsOf } = projection;
  const members = new Int32Array(slots.length);
  memberships.movedTo?.forEach((slot, member) => slot >= 0 && (members[slot] = member));
  const nameOf = (group: number): string => (sizes[group] > 0 ? memberships.ids.idAt(group) : '');
  return {
    names: TextColumn.from(sizes.length, nameOf),
    ofMembers: packLists(slots.length, (vertex) => allGroupsOf(members[slots[vertex]])),
  };
}

/** Null if the user has set a limit, or if large groups do little harm. */
function crowdingOf(
  projection: Projection,
  { ids }: NetworkBuilder,
  { options }: Reading,
): Crowding | null {
  const { sizes } = projection;
  const largest = maxIndex(sizes);
  if (options.maxGroup !== undefined || !(sizes[largest] > CROWD.size)) return null;
  const ties = projection.estimateTies(Math.min(1, PAIRS_SAMPLED / projection.pairsToVisit()));
  // Where one shared group is enough, each of its members is tied to all the others.
  const coreness = (options.minStrength ?? 1) === 1 ? sizes[largest] - 1 : 0;
  if (ties < CROWD.ties && coreness < CROWD.coreness) return null;
  const firmly = coreness > 0 ? `, and a coreness of ${formatNumber(coreness)} or more` : '';
  return {
    sentence: `These groups make about ${inTwoDigits(ties)} ties${firmly}. The largest, ${quote(ids.idAt(largest))}, has ${countOf(sizes[largest], 'member')}, who can hardly all know each other.`,
    maxGroup: CROWD.size,
  };
}

/** Groups that overlap have fewer ties than pairs. Where the pairs are too many, a sample of the members tells. */
function refuseTooManyTies(projection: Projection, { ids }: NetworkBuilder): void {
  const { sizes, maxGroup } = projection;
  const most = Math.min(LIMITS.edges, mostEdges(ids.size));
  const pairs = projection.pairsToVisit();
  if (pairs <= most) return;
  let excess = `hold ${formatNumber(pairs)} pairs of members, and Holdfast goes through ${formatNumber(LIMITS.pairsInGroups)}`;
  if (pairs <= LIMITS.pairsInGroups) {
    const ties = projection.estimateTies(Math.min(1, PAIRS_SAMPLED / pairs));
    if (ties <= most) return;
    const limit = most < LIMITS.edges ? 'there is memory for' : 'Holdfast reads';
    excess = `would make about ${inTwoDigits(ties)} ties, and ${limit} ${formatNumber(most)}`;
  }
  const largest = [...sizes.keys()]
    .filter((group) => sizes[group] > 1 && sizes[group] <= maxGroup)
    .sort((a, b) => sizes[b] - sizes[a])
    .slice(0, GROUPS_NAMED)
    .map((group) => `${quote(ids.idAt(group))} (${countOf(sizes[group], 'member')})`);
  throw new InputError(
    `The groups ${excess}. The largest: ${largest.join(', ')}. Pass over large groups with ${option('maxGroup')}.`,
  );
}
