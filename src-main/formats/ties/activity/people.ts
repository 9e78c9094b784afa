/** Numbers everyone whom the dated rows name: the span's members by their slots, and after them the others. */
import { once } from 'es-toolkit';
import { NOBODY } from '../../../../src-shared/dated-entries';
import { identityOf } from '../../basics/alike';
import { IdTable } from '../../basics/id-table';
import { LIMITS } from '../../basics/limits';
import type { Reading } from '../../basics/reading';
import type { NetworkBuilder } from '../../graph/network-builder';
import { isLikelyNobody } from '../review/nobody';

export interface People {
  /** By person: a hash of their id, which does not depend on the order of the rows. */
  hashes: Uint32Array;
  /** By slot as written, and by slot among the outsiders: the person, or `NOBODY`. */
  ofWritten: Int32Array;
  ofOutsider: Int32Array;
  /** Who an id from another file is, or `NOBODY`. */
  find: (id: string) => number;
}

/** However a phone number is written, it ends in the same digits. */
const DIGITS_OF_A_PHONE = 9;

/** Without look-alikes or nobodies among its ids, `reviewed` is `asWritten`. */
export function numberPeople(
  asWritten: NetworkBuilder,
  reviewed: NetworkBuilder,
  outsiders: IdTable,
  reading: Reading,
): People {
  let count = reviewed.ids.size;
  const ofWritten = asWritten.movedTo ?? new Int32Array(count).map((_, slot) => slot);

  // Outsiders were not reviewed, so those who are written in another way are found by a key.
  const keyOf = keyFor(reading);
  const [keys, ofKey] = [new IdTable(), [] as number[]];
  const slotOfKey = (id: string): number =>
    keys.slotOf((3 * id.length < LIMITS.idBytes && keyOf(id)) || id);
  const fileMembers = once(() => {
    for (let person = 0; person < reviewed.ids.size; person++) {
      const id = reviewed.ids.idAt(person);
      // A member whose id keeps a name shares the address with others.
      if (!id.endsWith('>')) ofKey[slotOfKey(id)] ??= person;
    }
  });
  const ofOutsider = new Int32Array(outsiders.size).map((_, outsider) => {
    const id = outsiders.idAt(outsider);
    const written = asWritten.ids.find(id);
    if (written >= 0) return ofWritten[written];
    if (isLikelyNobody(id, reading)) return NOBODY;
    fileMembers();
    return (ofKey[slotOfKey(id)] ??= count++);
  });
  const hashes = new Uint32Array(count);
  ofOutsider.forEach((person, outsider) => {
    if (person !== NOBODY) hashes[person] = outsiders.hashAt(outsider);
  });
  for (let person = 0; person < reviewed.ids.size; person++)
    hashes[person] = reviewed.ids.hashAt(person);
  const find = (id: string): number => {
    const [member, outsider] = [reviewed.ids.find(id), outsiders.find(id)];
    if (member >= 0) return member;
    if (outsider >= 0) return ofOutsider[outsider];
    fileMembers();
    return ofKey[slotOfKey(id)] ?? NOBODY;
  };
  return { hashes, ofWritten, ofOutsider, find };
}

function keyFor({ options, idKind }: Reading): (id: string) => string {
  if (options.keepAlike) return (id) => id;
  if (idKind === 'phones' || options.phoneRegion !== undefined)
    return (id) => id.replace(/\D/g, '').slice(-DIGITS_OF_A_PHONE);
  const isCaseless = options.mergeAlike === true || idKind === 'handles';
  return isCaseless ? (id) => identityOf(id).toLowerCase().replace(/^@/, '') : identityOf;
}
