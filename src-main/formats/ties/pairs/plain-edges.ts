/**
 * The fast path for rows whose ids are text, or whose other cells matter. It stops at the first line
 * to which any further rule may apply, and leaves that to the general reader, which must read every
 * line the same way.
 */
import { isAscii } from 'node:buffer';
import { once } from 'es-toolkit';
import { BACKSLASH, NEWLINE, NINE, QUOTE, SPACE, TAB, ZERO } from '../../basics/ascii';
import { outsiderIn, type DatedRows } from '../../basics/dated-rows';
import { ID_BATCH, type IdTable } from '../../basics/id-table';
import type { Time } from '../../basics/time';
import type { NetworkBuilder } from '../../graph/network-builder';
import type { ColumnPair } from '../../table/column-names';
import { BLANKS, type Row, type Shortcut } from '../../records/rows';
import { MOST_FOOTER_ROWS } from '../../table/footers';
import type { RowChoice } from '../recipe/row-choice';

/** A row that is `dated` makes no tie of the graph, and counts toward activity. */
export type Verdict = 'tie' | 'dated' | 'dropped';

export interface PlainTable {
  delimiter: string;
  width: number;
  ends: ColumnPair;
  /** The columns that `judge` looks at, beside the time. The row that it gets has no other cells. */
  details: number[];
  /** Those of the header, in lower case. */
  names: string[];
  idsAreNumbers: boolean;
  /** Undefined where the general reader has to say. `time` is NaN unless it has been read already. */
  judge(row: Row, time: Time): Verdict | undefined;
  /** It has the day and the weight of the row that was last judged. */
  choice: RowChoice | undefined;
  dated: DatedRows | null;
}

/** By byte: 1 if an id that starts with it is no comment, marker, rule or list, and has no blank to trim. */
const STARTS_ID = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(/[\w@\xc3-\xe0\xe4-\xee\xf0-\xf4]/.test(String.fromCharCode(byte))),
);

const LOWER_CASE = 0x20;
const [ROW, RECORD, COMPLETION] = ['row', 'record(', 'completion'].map((word) => Buffer.from(word));

export function plainEdges(builder: NetworkBuilder, table: PlainTable): Shortcut {
  const { width, details: detailsBesideTime, idsAreNumbers, choice, dated } = table;
  const [source, target] = table.ends;
  const cells = new PlainLines(table.delimiter, width);
  const { starts, ends } = cells;
  const row: Row = { line: 0, cells: new Array<string>(width).fill('') };
  /** A row with two ids that are like names, in their length and their ends, may be the header again. */
  const likeNames = new Set(
    table.names.map((name) => Buffer.from(name)).map((name) => outlineOf(name, 0, name.length)),
  );
  const isLikeName = (block: Buffer, column: number): boolean =>
    likeNames.has(outlineOf(block, starts[column], ends[column]));
  const ties = new WaitingRows(builder.ids, builder, table);
  const others = dated && new WaitingRows(dated.outsiders, null, table);
  const times = choice?.times;
  const timeColumn = times?.column ?? -1;
  const details = [...detailsBesideTime, ...(times?.columns ?? []).filter((at) => at < width)];

  function isPlainId(block: Buffer, column: number): boolean {
    const start = starts[column];
    const end = ends[column];
    const first = block[start];
    if (end === start || STARTS_ID[first] === 0 || mayEndInBlank(block, end)) return false;
    return !idsAreNumbers || (first >= ZERO && first <= NINE);
  }

  return (block, firstLine) => {
    // Slices of one string cost far less than a string made of each cell's bytes.
    const text = once(() => (isAscii(block) ? block.toString('latin1') : undefined));
    const last = startOfLastRows(block);
    let at = 0;
    for (row.line = firstLine; at < last; row.line++) {
      const next = cells.split(block, at);
      if (next < 0 || (ends[0] > starts[0] && STARTS_ID[block[starts[0]]] === 0)) break;
      if (!isPlainId(block, source) || !isPlainId(block, target)) break;
      if (mayBeRowCount(block, starts[0])) break;
      if (isLikeName(block, source) && isLikeName(block, target)) break;
      const time = times?.timeInBytes(block, starts[timeColumn], ends[timeColumn], row.line) ?? NaN;
      for (const column of Number.isNaN(time) ? details : detailsBesideTime) {
        row.cells[column] =
          text()?.slice(starts[column], ends[column]) ??
          block.toString('utf8', starts[column], ends[column]).trim();
      }
      const verdict = table.judge(row, time);
      if (verdict === undefined) break;
      at = next;
      if (verdict === 'dropped') continue;
      const waiting = verdict === 'tie' ? ties : others;
      waiting?.add(block, starts[source], ends[source], starts[target], ends[target]);
    }
    ties.flush(block);
    others?.flush(block);
    return { bytes: at, lines: row.line - firstLine };
  };
}

/** Rows whose ids wait for their slots, since many are looked up much faster than one. */
class WaitingRows {
  /** Where each id starts and ends in the block. */
  private readonly bounds = new Int32Array(2 * ID_BATCH);
  private readonly days = new Int32Array(ID_BATCH / 2);
  private readonly weights = new Float64Array(ID_BATCH / 2);
  private count = 0;

  /** Without a builder the rows make no tie, and their ids are outsiders. */
  constructor(
    private readonly ids: IdTable,
    private readonly builder: NetworkBuilder | null,
    private readonly table: PlainTable,
  ) {}

  add(block: Buffer, start: number, end: number, targetStart: number, targetEnd: number): void {
    const { bounds, count } = this;
    const { choice } = this.table;
    bounds[4 * count] = start;
    bounds[4 * count + 1] = end;
    bounds[4 * count + 2] = targetStart;
    bounds[4 * count + 3] = targetEnd;
    this.days[count] = choice?.day ?? 0;
    this.weights[count] = choice?.weight ?? 0;
    if (++this.count === this.days.length) this.flush(block);
  }

  flush(block: Buffer): void {
    const { days, count, builder } = this;
    const { choice, dated } = this.table;
    const slots = this.ids.slotsOfBytes(block, this.bounds.subarray(0, 4 * count));
    if (builder)
      for (let at = 0; at < slots.length; at += 2) builder.connect(slots[at], slots[at + 1]);
    else for (let at = 0; at < slots.length; at++) slots[at] = outsiderIn(slots[at]);
    const weights = choice?.weight === undefined ? null : this.weights;
    for (let at = 0; at < count; at++)
      dated?.enter(slots[2 * at], slots[2 * at + 1], days[at], weights?.[at]);
    this.count = 0;
  }
}

function outlineOf(bytes: Buffer, start: number, end: number): number {
  return ((end - start) << 16) | ((bytes[start] | 0x20) << 8) | bytes[end - 1] | 0x20;
}

/** By the lead bytes that Unicode's blanks have. */
function mayEndInBlank(block: Buffer, end: number): boolean {
  if (block[end - 1] < 0x80) return false;
  const lead = block[end - 3];
  return block[end - 2] === 0xc2 || (lead >= 0xe1 && lead <= 0xe3) || lead === 0xef;
}

/** Finds the cells of a line in its bytes, where no rule on quotes, escapes or Unicode blanks can apply. */
class PlainLines {
  /** Cell `c` of the last line is the bytes from `starts[c]` up to `ends[c]`, without quotes or padding. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  private readonly separator: number;
  private readonly splitsAtBlanks: boolean;
  /** By byte: 1 if it ends a cell, or is no plain part of one. */
  private readonly stopsInQuotes = new Uint8Array(256).fill(1, 0, SPACE);
  private readonly stops: Uint8Array;

  /** The delimiter is one ASCII character. Only lines of `width` cells are plain. */
  constructor(delimiter: string, width: number) {
    this.starts = new Int32Array(width);
    this.ends = new Int32Array(width);
    this.separator = delimiter.charCodeAt(0);
    this.splitsAtBlanks = delimiter === BLANKS;
    this.stopsInQuotes[QUOTE] = this.stopsInQuotes[BACKSLASH] = 1;
    this.stops = this.stopsInQuotes.with(this.separator, 1);
  }

  /** Gives the start of the next line, or -1 if this one is not plain. The block ends in a line end. */
  split(block: Buffer, at: number): number {
    const { starts, ends, separator, splitsAtBlanks } = this;
    for (let cell = 0; cell < starts.length; cell++) {
      if (cell > 0) {
        const isApart = block[at] === separator || (splitsAtBlanks && block[at] === TAB);
        if (!isApart) return -1;
        at++;
      }
      while (block[at] === SPACE || (splitsAtBlanks && block[at] === TAB)) at++;
      const isQuoted = block[at] === QUOTE;
      const start = isQuoted ? ++at : at;
      at = nextStop(block, at, isQuoted ? this.stopsInQuotes : this.stops);
      let end = at;
      while (end > start && block[end - 1] === SPACE) end--;
      if (isQuoted && (block[at++] !== QUOTE || block[start] === SPACE)) return -1;
      if (splitsAtBlanks && end === start) return -1;
      starts[cell] = start;
      ends[cell] = end;
    }
    return block[at] === NEWLINE ? at + 1 : -1;
  }
}

/** Whether a line that starts with a letter or a digit may be `12 rows selected` or `Completion time`. */
function mayBeRowCount(block: Buffer, start: number): boolean {
  let at = start;
  while (block[at] >= ZERO && block[at] <= NINE) at++;
  if (at === start) return startsWith(block, at, COMPLETION);
  return startsWith(block, at + 1, ROW) || startsWith(block, at + 1, RECORD);
}

function startsWith(block: Buffer, at: number, word: Buffer): boolean {
  let matched = 0;
  while (matched < word.length && (block[at + matched] | LOWER_CASE) === word[matched]) matched++;
  return matched === word.length;
}

/** Where those lines of a block start that would be its footer, if it were the last. */
function startOfLastRows(block: Buffer): number {
  let end = block.length - 1;
  for (let rows = 0; rows <= MOST_FOOTER_ROWS && end > 0;) {
    const before = block.lastIndexOf(NEWLINE, end - 1);
    if (/[^\s,;|]/.test(block.toString('latin1', before + 1, end))) rows++;
    end = before;
  }
  return end > 0 ? end + 1 : 0;
}

function nextStop(block: Buffer, at: number, stops: Uint8Array): number {
  while (stops[block[at]] === 0) at++;
  return at;
}
