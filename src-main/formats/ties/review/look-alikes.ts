import { countOf } from '../../../../src-shared/amounts';
import { compareIds } from '../../../../src-shared/vertex-ids';
import { differenceBetween, likenessOf, tidied } from '../../basics/alike';
import { IdTable, type Slot } from '../../basics/id-table';
import type { NetworkBuilder } from '../../graph/network-builder';
import { LIMITS } from '../../basics/limits';
import { quote } from '../../basics/messages';
import type { Reading } from '../../basics/reading';

const EXAMPLES = 3;

/** Merges ids that look alike if the user asks for that, and else warns of them. */
export async function settleLookAlikes(
  builder: NetworkBuilder,
  reading: Reading,
): Promise<NetworkBuilder> {
  const { ids } = builder;
  const families = await findFamilies(ids, reading);
  if (families.length === 0) return builder;
  const examples = families.slice(0, EXAMPLES).map((family) => {
    const [a, b] = family.map((slot) => ids.idAt(slot));
    return `${quote(a)} and ${quote(b)} (${differenceBetween(a, b)})`;
  });
  const finding = `${countOf(families.length, 'id is', 'ids are')} written in more than one way, such as ${examples.join(', ')}.`;
  if (!reading.options.mergeAlike) {
    reading.warn(`${finding} Each spelling is a member of its own, unless you use --merge-alike.`, {
      title: 'Merge them',
      options: { mergeAlike: true },
    });
    return builder;
  }
  reading.notes.add(`${finding} They were merged.`);
  const heads = headsOf(families, builder);
  return builder.renamed((slot) => ids.idAt(heads[slot]));
}

/** Each set of two or more ids that look alike. */
async function findFamilies(ids: IdTable, { progress }: Reading): Promise<Slot[][]> {
  if (ids.textCount === 0) return [];
  const likenesses = new IdTable();
  /** By slot in `likenesses`: the first id that has it. */
  const firsts = new Int32Array(ids.size);
  const families = new Map<Slot, Slot[]>();
  const place = (slot: Slot): void => {
    const id = ids.idAt(slot);
    const likeness = likenessOf(id);
    // An id that is its own likeness is found by the others.
    if (likeness === id || likeness === '' || 3 * likeness.length > LIMITS.idBytes) return;
    let first = ids.find(likeness);
    if (first < 0) {
      const known = likenesses.size;
      const at = likenesses.slotOf(likeness);
      if (at === known) firsts[at] = slot;
      first = firsts[at];
    }
    if (first === slot) return;
    const family = families.get(first) ?? [first];
    family.push(slot);
    families.set(first, family);
  };
  progress.begin('Comparing ids');
  await progress.inSlices(ids.size, (start, end) => {
    for (let slot = start; slot < end; slot++) if (ids.texts.has(slot)) place(slot);
  });
  return [...families.values()];
}

/** By slot: the spelling that stands for it. A tidy one goes first, and then the commonest. */
function headsOf(families: Slot[][], builder: NetworkBuilder): Int32Array {
  const { ids } = builder;
  const [asSource, asTarget] = builder.countEnds();
  const uses = (slot: Slot): number => asSource[slot] + asTarget[slot];
  const tidiness = (slot: Slot): number => Number(tidied(ids.idAt(slot)) === ids.idAt(slot));
  const heads = new Int32Array(ids.size).map((_, slot) => slot);
  for (const family of families) {
    const [head] = family.toSorted(
      (a, b) =>
        tidiness(b) - tidiness(a) || uses(b) - uses(a) || compareIds(ids.idAt(a), ids.idAt(b)),
    );
    for (const slot of family) heads[slot] = head;
  }
  return heads;
}
