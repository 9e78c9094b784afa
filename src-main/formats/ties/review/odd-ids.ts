/** Ids that may stand for nobody, or for several members. */
import { countOf } from '../../../../src-shared/amounts';
import type { IdTable } from '../../basics/id-table';
import type { NetworkBuilder } from '../../graph/network-builder';
import { argument, quote } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { patternOf } from '../../basics/cells';
import { LIKELY_MARKERS } from '../../table/id-cells';
import { BLANKS } from '../../records/rows';

const SEPARATORS = ['|', ';', ',', BLANKS];
const MOST_IDS_JUDGED = 50_000;

/** Drops the ids that the user calls missing. Warns of others that behave as markers do. */
export async function settleMarkers(
  builder: NetworkBuilder,
  reading: Reading,
): Promise<NetworkBuilder> {
  const { ids } = builder;
  const { missing } = reading.options;
  const present = (missing ?? LIKELY_MARKERS).filter((marker) => ids.has(marker));
  if (present.length === 0) return builder;
  const [asSource, asTarget] = builder.countEnds();
  const busiest = asSource.reduce((most, count, slot) => Math.max(most, count + asTarget[slot]), 0);
  for (const marker of present) {
    const slot = ids.find(marker);
    const uses = asSource[slot] + asTarget[slot];
    const isOneSided = uses > 0 && (asSource[slot] === 0 || asTarget[slot] === 0);
    if (missing) {
      reading.notes.add(`${quote(marker)} was dropped, with ${countOf(uses, 'edge')}.`);
    } else if (isOneSided || uses === busiest) {
      reading.warn(
        `${quote(marker)} was read as a member, with ${countOf(uses, 'edge')}. If it stands for nobody, use --missing ${argument(marker)}.`,
        { title: `${marker} is nobody`, options: { missing: present } },
      );
    }
  }
  if (!missing) return builder;
  return builder.renamed((slot) => (present.includes(ids.idAt(slot)) ? null : ids.idAt(slot)));
}

/** Warns where most of the ids that hold some separator are other ids strung together. */
export async function warnOfJoinedIds({ ids }: NetworkBuilder, reading: Reading): Promise<void> {
  if (ids.textCount === 0 || reading.shown === null || reading.options.split !== undefined) return;
  await reading.progress.step();
  const step = Math.ceil(ids.size / MOST_IDS_JUDGED);
  const judged = Array.from({ length: ids.size / step }, (_, at) => ids.texts.at(at * step));
  for (const separator of SEPARATORS) {
    const holding = judged.filter((id) => id.includes(separator));
    const joined = holding.filter((id) => isJoined(id, separator, ids));
    if (2 * joined.length <= holding.length) continue;
    const name = separator === BLANKS ? 'space' : separator;
    reading.warn(
      `Cells such as ${quote(joined[0])} were read as one member. If they name several, use --split ${argument(name)}.`,
      { title: 'Split them', options: { split: name } },
    );
    return;
  }
}

function isJoined(id: string, separator: string, ids: IdTable): boolean {
  const parts = id
    .split(separator)
    .map((part) => part.trim())
    .filter((part) => part !== '');
  const known = parts.filter((part) => ids.has(part)).length;
  if (parts.length > 1 && parts.every((part) => patternOf(part) === '@')) return true;
  // Names hold spaces and commas far more often than bars and semicolons.
  if (separator === BLANKS) return known === parts.length;
  return separator === ',' ? 2 * known >= parts.length && known > 1 : known > 0;
}
