/** Ids that stand for no person: markers of a missing value, deleted accounts and bots. */
import { uniq } from 'es-toolkit';
import { countOf } from '../../../../src-shared/amounts';
import { option } from '../../../../src-shared/options/mentions';
import { isMarker, LIKELY_MARKERS } from '../../basics/cells';
import type { Slot } from '../../basics/id-table';
import { Ambiguity, quote, quoteAll } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import type { NetworkBuilder } from '../../graph/network-builder';

const DELETED = /^(\[(deleted|removed)\]|deleted[ _](user|account)([ _#][\da-f]+)?)$/i;
const BOT = /\[bot\]$|^(u\/)?AutoModerator$|-ModTeam$|^(u?slackbot|discobot)$/i;
/** The same without a name before it, which may be a person's. */
const MAIL_BOT =
  /(^|<)(mailer-daemon|postmaster)@|^(do-?not|no)[-_]?reply@|^undisclosed.recipients/i;
/** These may stand for nobody, or be someone's name. */
const PLACEHOLDER =
  /^[[(<]?(unknown|unbekannt|inconnu|desconocido|no.?reply|anon(ymous)?|deleted|removed|guest|ghost|none|null|former|system|missing|blank|empty|redacted|restricted|withheld|private( number)?|unassigned|nobody|(not|un) ?(available|set|specified)|n\.a\.|tbd|[-?*]+|0[0-]+)( user| member)?[\])>]?$/i;

const ODD_NUMBERS = [0, 9999, 99_999, 999_999, 999_999_999];

export function mayBeNobody(id: string, { options }: Reading): boolean {
  const isGiven = options.missing?.includes(id) === true;
  return isGiven || isMarker(id) || DELETED.test(id) || BOT.test(id) || PLACEHOLDER.test(id);
}

/** For an id that the review has not seen, and that nobody can be asked about. */
export function isLikelyNobody(id: string, reading: Reading): boolean {
  const isBot = reading.bots.has(id) || DELETED.test(id) || BOT.test(id) || MAIL_BOT.test(id);
  return isBot ? !reading.options.keepBots : mayBeNobody(id, reading);
}

export async function findNobody(builder: NetworkBuilder, reading: Reading): Promise<Set<Slot>> {
  const { ids, attributes } = builder;
  const { missing, keepBots } = reading.options;
  const slotsOf = (texts: Iterable<string>): Slot[] =>
    [...texts].map((id) => ids.find(id)).filter((slot) => slot >= 0);
  const bots = new Set(keepBots ? [] : slotsOf(reading.bots));
  const isBot = (text: string): boolean =>
    !keepBots && (DELETED.test(text) || BOT.test(text) || MAIL_BOT.test(text));
  const guesses = missing === undefined && reading.idKind !== 'declared';
  let arePhones = reading.idKind === 'phones';
  const [markers, placeholders] = [slotsOf(missing ?? []), [] as Slot[]];
  await ids.forEachText(reading.progress, (id, slot) => {
    arePhones ||= /^\+\d{7}/.test(id);
    if (isBot(id)) bots.add(slot);
    else if (guesses && isMarker(id) && !reading.bots.has(id)) markers.push(slot);
    else if (guesses && PLACEHOLDER.test(id) && !reading.bots.has(id)) placeholders.push(slot);
  });
  if (arePhones) markers.push(...placeholders.splice(0));
  for (const column of [...attributes.names].filter((name) => /^(name|label)$/.test(name)))
    for (let slot = 0; slot < ids.size; slot++)
      if (isBot(attributes.get(slot, column))) bots.add(slot);
  // A number that stands far from all other ids may be a database's "none".
  const standsApart = (id: number): boolean =>
    ![-2, -1, 1, 2].some((step) => ids.has(`${id + step}`));
  if (guesses) placeholders.push(...slotsOf(ODD_NUMBERS.filter(standsApart).map(String)));

  const texts = markers.map((slot) => ids.idAt(slot));
  if (guesses && markers.length + placeholders.length > 0)
    refuseDoubtful(builder, markers, placeholders, bots, reading);
  if (markers.length > 0) {
    const cure = missing ? '' : ` If that is wrong, use ${option('missing', '')}.`;
    reading.notes.add(`${quoteAll(texts)} stood for nobody, and made no tie.${cure}`);
  }
  if (bots.size > 0) {
    const names = [...bots]
      .slice(0, 3)
      .map((slot) => attributes.get(slot, 'name') || ids.idAt(slot));
    reading.notes.add(
      `Left out ${countOf(bots.size, 'bot or deleted account', 'bots or deleted accounts')}, such as ${quoteAll(uniq(names))}. To keep them, use ${option('keepBots')}.`,
    );
  }
  return new Set([...markers, ...bots]);
}

/** A word such as `NA` at both ends, or a placeholder that has more rows than any member. */
function refuseDoubtful(
  builder: NetworkBuilder,
  markers: Slot[],
  placeholders: Slot[],
  bots: Set<Slot>,
  reading: Reading,
): void {
  const { ids } = builder;
  const [asSource, asTarget] = builder.countEnds();
  const uses = asSource.map((count, slot) =>
    bots.has(slot) || markers.includes(slot) ? 0 : count + asTarget[slot],
  );
  const most = uses.reduce((a, b) => Math.max(a, b), 1);
  const isAtBothEnds = (slot: Slot): boolean =>
    !reading.isByReply &&
    LIKELY_MARKERS.includes(ids.idAt(slot)) &&
    asSource[slot] > 0 &&
    asTarget[slot] > 0;
  const isHub = (slot: Slot): boolean =>
    uses[slot] === most &&
    most > 2 &&
    (ids.texts.has(slot) || asSource[slot] * asTarget[slot] === 0);
  const doubtful = markers.find(isAtBothEnds) ?? placeholders.find(isHub);
  if (doubtful === undefined) return;
  // One --missing ends all guessing, so each reading names every marker.
  const others = markers.includes(doubtful) ? [] : markers;
  const [asNobody, asMember] = [uniq([doubtful, ...markers]), others].map((slots) =>
    slots.length > 0 ? slots.map((slot) => ids.idAt(slot)) : [''],
  );
  const id = quote(ids.idAt(doubtful));
  const finding = markers.includes(doubtful)
    ? 'stands at both ends of the ties'
    : 'is in more rows than any other id';
  throw new Ambiguity(`${id} ${finding}, and may be a placeholder.`, [
    { title: `${id} stands for nobody`, options: { missing: asNobody } },
    { title: `${id} is a member`, options: { missing: asMember } },
  ]);
}
