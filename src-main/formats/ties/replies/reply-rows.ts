/** Ties by reply: the author of each row is tied to the author of its parent, wherever in the file that is. */
import { uniq } from 'es-toolkit';
import { countOf } from '../../../../src-shared/amounts';
import { NOBODY, SOURCE_AGAIN } from '../../../../src-shared/dated-entries';
import { InputError } from '../../../../src-shared/errors';
import { option } from '../../../../src-shared/options/mentions';
import { hasSpan } from '../../../../src-shared/recipe';
import { withRoom } from '../../basics/grow';
import { IdTable, type Slot } from '../../basics/id-table';
import { quote } from '../../basics/messages';
import { PairList } from '../../basics/pair-list';
import type { Reading } from '../../basics/reading';
import type { NetworkBuilder } from '../../graph/network-builder';
import { columnOf, forEachRow, type Row } from '../../records/rows';
import type { RowChoice } from '../recipe/row-choice';
import { mayBeNobody } from '../review/nobody';
import { idKindOf, rowChoiceFor, RowGuard, type TieTable } from '../tie-table';
import type { KnownExport, ReplyRoles } from './known-exports';
import { TemplateReader, type Filler } from './templates';

/** For a message whose author is not known, and for one that several claim. */
const [UNKNOWN, CONTESTED] = [0, -1];
/** No export writes this, but a spreadsheet may leave it. It can have two readings, and is not read unasked. */
const DAY_OR_MONTH_FIRST = /^\d\d?[-/.]\d\d?[-/.]/;

export async function readReplies(
  tied: TieTable,
  roles: ReplyRoles | KnownExport,
  builder: NetworkBuilder,
  reading: Reading,
): Promise<KnownExport | undefined> {
  const { table, layout, names } = tied;
  const known = 'title' in roles ? roles : undefined;
  const reader = new TemplateReader(names, table);
  const timeColumn = known?.time.map((field) => names[reader.indexOf(field)]).find(Boolean);
  reading.detected.timeColumn = timeColumn;
  if (hasSpan(reading.options))
    reading.options = { ...reading.options, timeColumn: reading.options.timeColumn ?? timeColumn };
  const times = timeColumn === undefined ? [] : columnOf(layout.body, names.indexOf(timeColumn));
  const hasPlainTimes = !times.some((time) => DAY_OR_MONTH_FIRST.test(time));
  const { choice } = await rowChoiceFor(tied, reading, hasPlainTimes ? timeColumn : undefined);
  const { authorColumn = '', parentColumn = '' } = reading.detected;
  reading.notes.add(
    known
      ? `This was read as ${known.title}: each author is tied to those whom they replied to.`
      : `The rows were read as replies: the author in ${quote(authorColumn)} is tied to the author of the message in ${quote(parentColumn)}.`,
  );
  reading.idKind = idKindOf([authorColumn]);
  reading.isByReply = reading.isWritten = reading.directionIgnored = true;
  for (const id of known?.ownBots ?? []) reading.bots.add(id);

  const replies = new Replies(roles, reader, choice, builder, reading);
  const guard = new RowGuard(tied, 0, reading);
  const take = (row: Row): void => (guard.admits(row) ? replies.take(row) : undefined);
  await forEachRow(table, layout.firstLine, take, {
    watchesFields: !known,
    columns: uniq([...reader.columns, ...(choice?.columns ?? [])]),
  });
  choice?.finish();
  replies.finish();
  return known;
}

/** A parent may come later in the file than its reply. */
class PendingReplies {
  /** Of each: its author, and its parent's slot or the complement of that author's. */
  readonly replies = new PairList();
  days = new Int32Array(0);
  weights = new Float64Array(0);

  push(author: Slot, parent: Slot, day?: number, weight?: number): void {
    const { length } = this.replies;
    this.replies.push(author, parent);
    if (day !== undefined) (this.days = withRoom(this.days, length + 1))[length] = day;
    if (weight !== undefined) (this.weights = withRoom(this.weights, length + 1))[length] = weight;
  }
}

class Replies {
  private readonly fill: Record<keyof ReplyRoles, Filler>;
  private readonly messages = new IdTable();
  /** By slot in `messages`: its author's slot plus one. */
  private authors = new Int32Array(0);
  private readonly admitted = new PendingReplies();
  /** Those of the months outside the span. One that names the member whom it answers need not wait. */
  private readonly outside = new PendingReplies();

  constructor(
    private readonly roles: ReplyRoles,
    reader: TemplateReader,
    private readonly choice: RowChoice | undefined,
    private readonly builder: NetworkBuilder,
    private readonly reading: Reading,
  ) {
    this.fill = {
      only: reader.fillerOf(roles.only ?? ['']),
      author: reader.fillerOf(roles.author),
      name: reader.fillerOf(roles.name),
      nickname: reader.fillerOf(roles.nickname),
      message: reader.fillerOf(roles.message, true),
      parent: reader.fillerOf(roles.parent, true),
      target: reader.fillerOf(roles.target),
      targetName: reader.fillerOf(roles.targetName),
      bot: reader.fillerOf(roles.bot),
    };
  }

  /** A row that the recipe leaves out may still be the parent of one that it keeps. */
  take(row: Row): void {
    const { fill, choice, reading } = this;
    const { dated, ledger } = reading;

    const [id, bot, message] = [fill.author(row), fill.bot(row), fill.message(row)];
    if (id === undefined || fill.only(row) === undefined) return void ledger.dropped.noMessage++;
    if (bot !== undefined) reading.bots.add(bot);
    const author = this.member(id, row, fill.name, fill.nickname);

    if (message !== undefined && this.isKnownAlready(message, author))
      return reading.skip(row.line, 'the same message again');
    const isAdmitted = choice?.admits(row) ?? true;
    const { day, weight } = choice ?? {};
    if (day !== undefined) dated?.enter(author, NOBODY, day);
    if (!isAdmitted && (day === undefined || Number.isNaN(weight))) return;

    const [target, parent] = [fill.target(row), fill.parent(row)];
    const pending = isAdmitted ? this.admitted : this.outside;
    if (target === undefined) {
      if (parent !== undefined && parent !== message)
        pending.push(author, this.messages.slotOf(parent), day, weight);
      else if (isAdmitted) ledger.dropped.noReply++;
    } else if (isAdmitted) {
      pending.push(author, ~this.member(target, row, fill.targetName), day, weight);
    } else if (day !== undefined) {
      dated?.enter(author, dated.outsider(target), day, weight, SOURCE_AGAIN);
    }
  }

  finish(): void {
    const { builder, reading, authors, admitted, outside } = this;
    const { weights } = admitted;
    const authorOf = (parent: Slot): number =>
      parent < 0 ? ~parent + 1 : (authors.at(parent) ?? UNKNOWN);
    let orphans = 0;
    admitted.replies.forEach((author, parent, reply) => {
      const found = authorOf(parent);
      if (found === CONTESTED && !('title' in this.roles)) {
        throw new InputError(
          `The message ${quote(this.messages.idAt(parent))} has several authors, so its replies cannot be placed. Give ${option('messageColumn')} ids that the whole file has only once.`,
        );
      }
      if (found > UNKNOWN) builder.connect(author, found - 1);
      else if (this.messages.idAt(parent) === '0') reading.ledger.dropped.noReply++;
      else orphans++;
      if (found > UNKNOWN && weights.length > 0) reading.ledger.enterWeight(weights[reply]);
    });
    for (const { replies, days, weights } of reading.dated ? [outside, admitted] : []) {
      replies.forEach((author, parent, reply) => {
        const found = authorOf(parent);
        if (found > UNKNOWN)
          reading.dated?.enter(author, found - 1, days[reply], weights.at(reply), SOURCE_AGAIN);
      });
    }
    reading.ledger.dropped.noReply += orphans;
    if (orphans > 0)
      reading.notes.add(
        `No tie was made of ${countOf(orphans, 'reply', 'replies')} whose parent, or its author, is not in the file.`,
      );
  }

  private member(id: string, row: Row, nameIn: Filler, nicknameIn?: Filler): Slot {
    const { ids, attributes } = this.builder;
    const slot = ids.slotOf(id);
    if (attributes.has(slot, 'name')) return slot;
    attributes.set(slot, 'name', nameIn(row) ?? '');
    attributes.set(slot, 'nickname', nicknameIn?.(row) ?? '');
    return slot;
  }

  /** Exports that overlap hold a message twice, the later time perhaps as that of a deleted account. */
  private isKnownAlready(message: string, author: Slot): boolean {
    const slot = this.messages.slotOf(message);
    const authors = (this.authors = withRoom(this.authors, slot + 1));
    const earlier = authors[slot];
    const isNobody = (own: Slot): boolean =>
      own >= 0 && mayBeNobody(this.builder.ids.idAt(own), this.reading);
    if (earlier === UNKNOWN || isNobody(earlier - 1)) authors[slot] = author + 1;
    else if (earlier !== author + 1 && !isNobody(author)) authors[slot] = CONTESTED;
    return earlier === author + 1 && 'title' in this.roles;
  }
}
