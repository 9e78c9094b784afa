/** One person who is written in several ways. Merging two people is as bad as splitting one. */
import { countOf } from '../../../../src-shared/amounts';
import { compareIds } from '../../../../src-shared/vertex-ids';
import { identityOf, mailboxOf, tidied } from '../../basics/alike';
import { groupsOf } from '../../basics/cells';
import { IdTable, type Slot } from '../../basics/id-table';
import { LIMITS } from '../../basics/limits';
import { Ambiguity, quote } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import type { NetworkBuilder } from '../../graph/network-builder';
import { sendsForOthers, senderName } from './shared-senders';

const EXAMPLES = 3;

interface Spelling {
  slot: Slot;
  id: string;
}

/** By slot: the id that a member goes by, where that is not the one written. Adds to `nobody` the bare address of a list. */
export async function findRespellings(
  builder: NetworkBuilder,
  nobody: Set<Slot>,
  reading: Reading,
): Promise<Map<Slot, string>> {
  const { ids, attributes } = builder;
  const { keepAlike, mergeAlike, keepBots } = reading.options;
  const respelled = new Map<Slot, string>();
  if (keepAlike) return respelled;
  const phones = await phoneNumbersIn(ids, reading);
  const identity = (id: string): string => phones.get(id) ?? identityOf(id);
  const families = await findFamilies(
    ids,
    nobody,
    phones,
    (id) => identity(id).toLowerCase().replace(/^@/, ''),
    reading,
  );
  if (families.length === 0) return respelled;

  const [asSource, asTarget] = builder.countEnds();
  const uses = ({ slot }: Spelling): number => asSource[slot] + asTarget[slot];
  const isTidy = ({ id }: Spelling): number => Number(id === (phones.get(id) ?? tidied(id)));
  const ignoresCase = mergeAlike || reading.idKind === 'handles';
  const hasFloats = families.some(
    (family) => family.length > 1 && family.some(({ id }) => /^\d+\.0+$/.test(id)),
  );
  const merged: Spelling[][] = [];
  for (const family of families) {
    family.sort((a, b) => isTidy(b) - isTidy(a) || uses(b) - uses(a) || compareIds(a.id, b.id));
    const mailboxes = family.flatMap(({ id }) => mailboxOf(tidied(id)) ?? []);
    const isShared = mailboxes.length > 0 && sendsForOthers(mailboxes);
    const nameOf = (id: string): string => senderName(mailboxOf(tidied(id))?.name ?? '');
    const people = groupsOf(family, ({ id }) =>
      isShared ? nameOf(id).toLowerCase() : ignoresCase ? '' : identity(id),
    );
    if (people.length > 1 && !isShared && reading.idKind !== 'declared')
      throw caseInDoubt(people[0][0].id, people[1][0].id);
    for (const spellings of people) {
      const [{ id: first }] = spellings;
      const address = mailboxOf(tidied(first))?.address;
      const name =
        spellings.map(({ id }) => nameOf(id)).find((own) => own !== '' && own !== address) ?? '';
      const isChanged =
        spellings.length > 1 || address !== undefined || (hasFloats && first.endsWith('.0'));
      const id = isShared && name ? `${name} <${address}>` : (address ?? tidied(first));
      if (spellings.length > 1) merged.push(spellings);
      for (const { slot, id: written } of isChanged ? spellings : []) {
        if (isShared && !name && !keepBots) nobody.add(slot);
        if (written !== id) respelled.set(slot, id);
        if (!attributes.has(slot, 'name')) attributes.set(slot, 'name', name);
      }
    }
    if (isShared)
      reading.notes.add(
        'Where one address sends under unrelated names, as a list does, each name is a member and the address is none.',
      );
  }
  const examples = merged.slice(0, EXAMPLES).map(([a, b]) => `${quote(a.id)} and ${quote(b.id)}`);
  if (merged.length > 0) {
    reading.notes.add(
      `${countOf(merged.length, 'member is', 'members are')} written in more than one way, such as ${examples.join(', ')}. The spellings were merged. To keep them apart, use --keep-alike.`,
    );
  }
  return respelled;
}

/** By id: the number as it is dialled from abroad. The library takes a while to load, so it waits for a sign of phones. */
async function phoneNumbersIn(ids: IdTable, reading: Reading): Promise<Map<string, string>> {
  let mayBePhones = reading.idKind === 'phones' || reading.options.phoneRegion !== undefined;
  const { bytes, starts } = ids.texts;
  for (let slot = 0; slot < ids.size && ids.textCount > 0 && !mayBePhones; slot++)
    mayBePhones = ids.texts.has(slot) && bytes[starts[slot]] === '+'.charCodeAt(0);
  return mayBePhones ? (await import('./phone-numbers')).phoneNumbersIn(ids, reading) : new Map();
}

/** The sets of ids that have one likeness, and each lone id that is not tidy. */
async function findFamilies(
  ids: IdTable,
  nobody: Set<Slot>,
  phones: Map<string, string>,
  likenessOf: (id: string) => string,
  { progress }: Reading,
): Promise<Spelling[][]> {
  const likenesses = new IdTable();
  /** By slot in `likenesses`: the first id that has it. */
  const firsts: Slot[] = [];
  const families = new Map<Slot, Spelling[]>();
  const place = (id: string, slot: Slot): void => {
    const likeness = likenessOf(id);
    // An id that is its own likeness is found by the others.
    if (
      likeness === id ||
      likeness === '' ||
      3 * likeness.length > LIMITS.idBytes ||
      nobody.has(slot)
    )
      return;
    let first = ids.find(likeness);
    if (first < 0 || nobody.has(first) || likenessOf(likeness) !== likeness)
      first = firsts[likenesses.slotOf(likeness)] ??= slot;
    if (first === slot && likeness === id.toLowerCase().replace(/^@/, '')) return;
    const family = families.get(first) ?? [{ slot: first, id: ids.idAt(first) }];
    if (first !== slot) family.push({ slot, id });
    families.set(first, family);
  };
  await ids.forEachText(progress, (id, slot) => phones.has(id) || place(id, slot));
  for (const id of phones.keys()) place(id, ids.find(id));
  return [...families.values()];
}

function caseInDoubt(a: string, b: string): Ambiguity {
  return new Ambiguity(
    `Some ids differ only in letter case or a leading @, such as ${quote(a)} and ${quote(b)}. If they are one member, use --merge-alike. If they are two, use --keep-alike.`,
    [
      { title: `${quote(a)} and ${quote(b)} are one member`, options: { mergeAlike: true } },
      { title: 'They are two members', options: { keepAlike: true } },
    ],
  );
}
