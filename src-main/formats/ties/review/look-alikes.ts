/** One person who is written in several ways. Merging two people is as bad as splitting one. */
import { countOf } from '../../../../src-shared/amounts';
import { compareIds } from '../../../../src-shared/network';
import { option } from '../../../../src-shared/options/mentions';
import { identityOf, mailboxOf, tidied } from '../../basics/alike';
import { groupsOf } from '../../basics/cells';
import { IdTable, type Slot } from '../../basics/id-table';
import { LIMITS } from '../../basics/limits';
import { Ambiguity, quote } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import type { NetworkBuilder } from '../../graph/network-builder';

const EXAMPLES = 3;
const SHARED_NOTE =
  'Where one address sends under unrelated names, as a list does, each name is a member and the address is none.';

type Spelling = { slot: Slot; id: string };
/** The likeliest spelling is first. An address that `isShared` also sends for others. */
type Person = { spellings: Spelling[]; isShared?: boolean };
/** By id: the number as it is dialled from abroad. */
type Phones = Map<string, string>;

/** Mail addresses from which a list or a notifier sends under the names of many people. */
const OF_A_SYSTEM =
  /^(no-?reply|notifications?|notify|jira|git(box|hub|lab)?|bugzilla.*|.*-(list|bounces))@|@(lists?\.|googlegroups\.)/i;
/** A person may be known by two names that share no word, and hardly by three. */
const FEWEST_STRANGERS = 3;

/** By slot: the id that a member goes by, where that is not the one written. Adds to `nobody` the bare address of a list. */
export async function findRespellings(
  builder: NetworkBuilder,
  nobody: Set<Slot>,
  reading: Reading,
): Promise<Map<Slot, string>> {
  const respelled = new Map<Slot, string>();
  if (reading.options.keepAlike) return respelled;
  const phones = await phoneNumbersIn(builder.ids, reading);
  const families = await findFamilies(builder.ids, nobody, phones, reading);
  if (families.length === 0) return respelled;

  const [asSource, asTarget] = builder.countEnds();
  const uses = ({ slot }: Spelling): number => asSource[slot] + asTarget[slot];
  const isTidy = ({ id }: Spelling): number => Number(id === (phones.get(id) ?? tidied(id)));
  for (const family of families)
    family.sort((a, b) => isTidy(b) - isTidy(a) || uses(b) - uses(a) || compareIds(a.id, b.id));
  const people = families.flatMap((family) => peopleIn(family, phones, reading));
  const merged = people.map(({ spellings }) => spellings).filter(({ length }) => length > 1);
  // Where no `7.0` has a `7` beside it, the ids are kept as they are written.
  const hasFloats = merged.flat().some(({ id }) => /^\d+\.0+$/.test(id));

  for (const { spellings, isShared } of people) {
    const [{ id: first }] = spellings;
    const address = mailboxOf(tidied(first))?.address;
    if (spellings.length === 1 && !address && !(hasFloats && first.endsWith('.0'))) continue;
    const name = spellings.map(nameIn).find((own) => own !== '' && own !== address) ?? '';
    const id = isShared && name ? `${name} <${address}>` : (address ?? tidied(first));
    for (const { slot, id: written } of spellings) {
      if (isShared && !name && !reading.options.keepBots) nobody.add(slot);
      if (written !== id) respelled.set(slot, id);
      if (!builder.attributes.has(slot, 'name')) builder.attributes.set(slot, 'name', name);
    }
  }
  const examples = merged.slice(0, EXAMPLES).map(([a, b]) => `${quote(a.id)} and ${quote(b.id)}`);
  const note = `${countOf(merged.length, 'member is', 'members are')} written in more than one way, such as ${examples.join(', ')}. The spellings were merged. To keep them apart, use ${option('keepAlike')}.`;
  if (merged.length > 0) reading.notes.add(note);
  return respelled;
}

/** Splits the ids that look alike by the person whom each means, or refuses. */
function peopleIn(family: Spelling[], phones: Phones, reading: Reading): Person[] {
  const mailboxes = family.flatMap(({ id }) => mailboxOf(tidied(id)) ?? []);
  if (mailboxes.length > 0 && sendsForOthers(mailboxes)) {
    reading.notes.add(SHARED_NOTE);
    const senders = groupsOf(family, (spelling) => nameIn(spelling).toLowerCase());
    return senders.map((spellings) => ({ spellings, isShared: true }));
  }
  if (reading.options.mergeAlike || reading.idKind === 'handles') return [{ spellings: family }];
  const people = groupsOf(family, ({ id }) => phones.get(id) ?? identityOf(id));
  if (people.length === 1 || reading.idKind === 'declared')
    return people.map((spellings) => ({ spellings }));
  const [a, b] = people.map(([{ id }]) => quote(id));
  throw new Ambiguity('Some ids differ only in letter case or a leading @.', [
    { title: `${a} and ${b} are one member`, options: { mergeAlike: true } },
    { title: 'They are two members', options: { keepAlike: true } },
  ]);
}

function nameIn({ id }: Spelling): string {
  return senderName(mailboxOf(tidied(id))?.name ?? '');
}

/** The library takes a while to load, so it waits for a sign of phones. */
async function phoneNumbersIn(ids: IdTable, reading: Reading): Promise<Phones> {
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
  phones: Phones,
  { progress }: Reading,
): Promise<Spelling[][]> {
  const folded = (id: string): string => id.toLowerCase().replace(/^@/, '');
  const likenessOf = (id: string): string => folded(phones.get(id) ?? identityOf(id));
  const likenesses = new IdTable();
  /** By slot in `likenesses`: the first id that has it. */
  const firsts: Slot[] = [];
  const families = new Map<Slot, Spelling[]>();
  const place = (id: string, slot: Slot): void => {
    const likeness = likenessOf(id);
    // An id that is its own likeness is found by the others.
    if (likeness === id || nobody.has(slot)) return;
    if (likeness === '' || 3 * likeness.length > LIMITS.idBytes) return;
    let first = ids.find(likeness);
    if (first < 0 || nobody.has(first) || likenessOf(likeness) !== likeness)
      first = firsts[likenesses.slotOf(likeness)] ??= slot;
    if (first === slot && likeness === folded(id)) return;
    const family = families.get(first) ?? [{ slot: first, id: ids.idAt(first) }];
    if (first !== slot) family.push({ slot, id });
    families.set(first, family);
  };
  await ids.forEachText(progress, (id, slot) => phones.has(id) || place(id, slot));
  for (const id of phones.keys()) place(id, ids.find(id));
  return [...families.values()];
}

/** Without what a list adds, as in `Ana Oak via Garden` or `Ana Oak (Jira)`. */
function senderName(name: string): string {
  return name.replace(/'? via .*|(?<=.) ?\([^()]*\)$/, '').trim();
}

/** `mailboxes` are the ways in which one address is written. */
function sendsForOthers(mailboxes: { address: string; name: string }[]): boolean {
  const [{ address }] = mailboxes;
  const isSystem = OF_A_SYSTEM.test(address);
  const own = address.split('@')[0].toLowerCase();
  const seen = new Set<string>();
  let strangers = 0;
  for (const { name } of mailboxes) {
    if (/ via /.test(name) && !wordsIn(senderName(name)).some((word) => own.includes(word)))
      return true;
    const words = name.includes('@') ? [] : wordsIn(senderName(name));
    const isOwn = !isSystem && words.some((word) => own.includes(word));
    if (words.length > 0 && !isOwn && !words.some((word) => seen.has(word))) strangers++;
    for (const word of words) seen.add(word);
  }
  return strangers >= (isSystem ? 2 : FEWEST_STRANGERS);
}

function wordsIn(name: string): string[] {
  return (
    name
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/\p{L}{2,}/gu) ?? []
  );
}
