/** Numbers everyone whom the dated rows name: the graph's vertices, and after them the others. */
import { once } from 'es-toolkit';
import { identityOf } from '../../basics/alike';
import { NOBODY } from '../../basics/dated-rows';
import { IdTable } from '../../basics/id-table';
import { LIMITS } from '../../basics/limits';
import type { Reading } from '../../basics/reading';
import type { NetworkBuilder } from '../../graph/network-builder';
import { isLikelyNobody } from '../review/nobody';

/** The builders that a file's ids have passed through. One may be the same as the one before it. */
export interface Stages {
  asWritten: NetworkBuilder;
  reviewed: NetworkBuilder;
  ties: NetworkBuilder;
  /** By vertex: its slot in `ties`. */
  slots: Int32Array;
}

export interface People {
  count: number;
  /** By slot as written, and by slot among the outsiders: the person, or `NOBODY`. */
  ofWritten: Int32Array;
  ofOutsider: Int32Array;
}

/** However a phone number is written, it ends in the same digits. */
const DIGITS_OF_A_PHONE = 9;

export function numberPeople(stages: Stages, outsiders: IdTable, reading: Reading): People {
  const { asWritten, reviewed, ties, slots } = stages;
  const vertexOf = new Int32Array(slots.length);
  slots.forEach((slot, vertex) => (vertexOf[slot] = vertex));
  let count = slots.length;
  const through = (from: NetworkBuilder, next: Int32Array, dropped: () => number): Int32Array =>
    from.movedTo?.map((slot) => (slot < 0 ? dropped() : next[slot])) ?? next;
  const ofReviewed = reviewed === ties ? vertexOf : through(reviewed, vertexOf, () => count++);
  const ofWritten =
    asWritten === reviewed ? ofReviewed : through(asWritten, ofReviewed, () => NOBODY);

  // Outsiders were not reviewed, so those who are written in another way are found by a key.
  const keyOf = keyFor(reading);
  const [keys, ofKey] = [new IdTable(), [] as number[]];
  const slotOfKey = (id: string): number =>
    keys.slotOf((3 * id.length < LIMITS.idBytes && keyOf(id)) || id);
  const fileMembers = once(() => {
    ofReviewed.forEach((person, slot) => {
      const id = reviewed.ids.idAt(slot);
      // A member whose id keeps a name shares the address with others.
      if (!id.endsWith('>')) ofKey[slotOfKey(id)] ??= person;
    });
  });
  const ofOutsider = new Int32Array(outsiders.size).map((_, outsider) => {
    const id = outsiders.idAt(outsider);
    const written = asWritten.ids.find(id);
    if (written >= 0) return ofWritten[written];
    if (isLikelyNobody(id, reading)) return NOBODY;
    fileMembers();
    return (ofKey[slotOfKey(id)] ??= count++);
  });
  return { count, ofWritten, ofOutsider };
}

function keyFor({ options, idKind }: Reading): (id: string) => string {
  if (options.keepAlike) return (id) => id;
  if (idKind === 'phones' || options.phoneRegion !== undefined)
    return (id) => id.replace(/\D/g, '').slice(-DIGITS_OF_A_PHONE);
  const isCaseless = options.mergeAlike === true || idKind === 'handles';
  return isCaseless ? (id) => identityOf(id).toLowerCase().replace(/^@/, '') : identityOf;
}
