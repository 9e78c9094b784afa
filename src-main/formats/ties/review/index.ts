/** What only the whole file shows: ids that mean nobody, several members, or the same one. */
import { InputError } from '../../../../src-shared/errors';
import { mailboxOf } from '../../basics/alike';
import type { IdTable } from '../../basics/id-table';
import { Ambiguity, quote } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { EXPORT_AS_TEXT, isLongNumber, isScientific, looksRounded } from '../../basics/rounding';
import type { NetworkBuilder } from '../../graph/network-builder';
import { BLANKS } from '../../records/rows';
import { findRespellings } from './look-alikes';
import { findNobody } from './nobody';

const SEPARATORS = ['|', ';', ',', BLANKS];
/** Fewer long ids may all end in zeros by chance. */
const FEWEST_ROUNDED = 3;

/** Gives the ids as they are meant, or refuses where that is in doubt. */
export async function review(builder: NetworkBuilder, reading: Reading): Promise<NetworkBuilder> {
  const { ids } = builder;
  if (ids.textCount > 0) reading.progress.begin('Comparing ids');
  if (reading.idKind !== 'declared') await refuseDamagedIds(ids, reading);
  const nobody = await findNobody(builder, reading);
  const respelled = await findRespellings(builder, nobody, reading);
  if (nobody.size + respelled.size === 0) return builder;
  return builder.renamed((slot) =>
    nobody.has(slot) ? null : (respelled.get(slot) ?? ids.idAt(slot)),
  );
}

/** Those that a spreadsheet has rounded, and those that are several strung together. */
async function refuseDamagedIds(ids: IdTable, reading: Reading): Promise<void> {
  const isSplit =
    reading.shown === null || reading.isByReply || reading.options.split !== undefined;
  const tallies = isSplit
    ? []
    : SEPARATORS.map((separator) => ({ separator, lead: 0, example: '' }));
  const long = { count: 0, rounded: 0, example: '' };
  await ids.forEachText(reading.progress, (id) => {
    if (isScientific(id)) throw roundedIds(id);
    if (isLongNumber(id)) long.count++;
    if (isLongNumber(id) && looksRounded(id)) [long.rounded, long.example] = [long.rounded + 1, id];
    for (const tally of tallies) {
      if (!id.includes(tally.separator) || mailboxOf(id)) continue;
      const joins = isJoined(id, tally.separator, ids);
      tally.lead += joins ? 1 : -1;
      if (joins) tally.example ||= id;
    }
  });
  if (long.rounded >= FEWEST_ROUNDED && long.rounded === long.count) throw roundedIds(long.example);
  const joined = tallies.find(({ lead }) => lead > 0);
  if (!joined) return;
  const split = joined.separator === BLANKS ? 'space' : joined.separator;
  throw new Ambiguity(`Cells such as ${quote(joined.example)} could name several members.`, [
    { title: 'Such a cell names several members', options: { split } },
    { title: 'Each cell is one member', options: { split: '' } },
  ]);
}

function roundedIds(example: string): InputError {
  return new InputError(
    `Ids such as ${quote(example)} have been rounded, as a spreadsheet does, which merges members. ${EXPORT_AS_TEXT}`,
  );
}

function isJoined(id: string, separator: string, ids: IdTable): boolean {
  const parts = id
    .split(separator)
    .map((part) => part.trim())
    .filter((part) => part !== '');
  const known = parts.filter((part) => ids.has(part)).length;
  if (parts.filter(mailboxOf).length > 1) return true;
  // Names hold spaces and commas far more often than bars and semicolons.
  if (separator === BLANKS) return known === parts.length;
  return separator === ',' ? 2 * known >= parts.length && known > 1 : known > 0;
}
