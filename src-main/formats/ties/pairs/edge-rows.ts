/** Accounts for each row of an edge table: it is an edge, is skipped for a reason, or is refused. */
import { uniq } from 'es-toolkit';
import { countOf } from '../../../../src-shared/amounts';
import type { Day } from '../../../../src-shared/calendar';
import { option } from '../../../../src-shared/options/mentions';
import { commonest, isNumber, shareOf, yesOrNo } from '../../basics/cells';
import type { Named } from '../../basics/dated-rows';
import { Ambiguity } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import type { Time } from '../../basics/time';
import type { NetworkBuilder, Reader } from '../../graph/network-builder';
import { cellAt, citeRow, columnOf, forEachRow, type Row, type Shortcut } from '../../records/rows';
import type { ColumnPair } from '../../table/column-names';
import { IdCells } from '../id-cells';
import type { RowChoice } from '../recipe/row-choice';
import { mayBeNobody } from '../review/nobody';
import { RowGuard, type TieTable } from '../tie-table';
import type { Denial } from './denials';
import type { EdgeDialect } from './edge-dialects';
import { numericEdges } from './numeric-edges';
import { plainEdges, type Verdict } from './plain-edges';

/** An edge table, with all that its sample has settled. */
export interface EdgeTable extends TieTable {
  ends: ColumnPair;
  /** Further targets, such as cc. */
  copies: number[];
  /** Each column that marks the member at one end as a bot, with that end. */
  botMarks: ColumnPair[];
  dialect: EdgeDialect;
  denials: Denial[];
  choice: RowChoice | undefined;
}

/** More rows of words than this among numbers are no slip. */
const MOST_STRAYS = 3;

export const readEdgeRows: Reader<EdgeTable> = async (edges, builder, reading) => {
  const rows = new EdgeRows(edges, builder, reading);
  const { table, layout, ends, copies, dialect, choice } = edges;
  const isPlain = Object.keys(dialect).length === 0;
  await forEachRow(table, layout.firstLine, (row) => rows.take(row), {
    shortcut: isPlain ? rows.shortcut() : undefined,
    watchesFields: true,
    columns: isPlain
      ? [...ends, ...copies, ...rows.details, ...(choice?.columns ?? [])]
      : undefined,
  });
  rows.finish();
};

class EdgeRows {
  /** The columns that matter, besides those of members and the time. */
  readonly details: number[];
  private readonly guard: RowGuard;
  private readonly cells: IdCells;
  private readonly idsAreNumbers: boolean;
  private readonly strays: Row[] = [];
  private readonly denied = new Map<Denial, number>();

  constructor(
    private readonly edges: EdgeTable,
    private readonly builder: NetworkBuilder,
    private readonly reading: Reading,
  ) {
    const { layout, ends, copies, botMarks, denials, choice } = edges;
    const columns = [...ends, ...copies].map((end) => columnOf(layout.body, end));
    const judged = denials.flatMap(({ column }) => column ?? []);
    const marks = botMarks.map(([mark]) => mark);
    this.details = uniq([...(choice?.columnsBesideTime ?? []), ...judged, ...marks]);
    this.guard = new RowGuard(edges, Math.max(...ends) + 1, reading);
    this.cells = new IdCells(columns, reading);
    this.idsAreNumbers = shareOf(columns.flat(), isNumber) >= 0.8;
  }

  /** A fast path, for the lines that need no further thought. */
  shortcut(): Shortcut | undefined {
    const { builder, cells, idsAreNumbers, details } = this;
    const { mostCells, names } = this.guard;
    const { table, layout, ends, copies, botMarks, denials, choice } = this.edges;
    const { delimiter } = table;
    if (delimiter?.length !== 1 || !/[ !#-/:-@[\]^`{-~\t]/.test(delimiter)) return undefined;
    if (cells.splits || copies.length > 0 || denials.some(({ column }) => column === undefined))
      return undefined;
    const startsWithNumbers = idsAreNumbers && !table.quoted && ends[0] === 0 && ends[1] === 1;
    const isWeighedAtMost = denials.every(({ column, isByNumber }) => column === 2 && isByNumber);
    if (startsWithNumbers && !choice && botMarks.length === 0 && isWeighedAtMost)
      return numericEdges(builder, delimiter, mostCells, denials.length > 0);
    const width = commonest(layout.body.map((row) => row.cells.length)) ?? 0;
    if (width <= Math.max(...ends) || width > mostCells) return undefined;
    return plainEdges(builder, {
      delimiter,
      width,
      ends,
      details: details.filter((column) => column < width),
      names,
      idsAreNumbers,
      judge: (row, time) => this.judgePlain(row, time),
      choice,
      dated: this.reading.dated,
    });
  }

  take(row: Row): void {
    const { ends, copies, botMarks, dialect, choice } = this.edges;
    if (!this.guard.admits(row) || dialect.takeVertex?.(row, this.builder)) return;
    for (const [mark, end] of botMarks)
      if (marksBot(cellAt(row, mark))) this.reading.bots.add(cellAt(row, end));
    const [source, target] = dialect.endsOf?.(row) ?? [cellAt(row, ends[0]), cellAt(row, ends[1])];
    const targets = [target, ...copies.map((column) => cellAt(row, column))];
    const reason = dialect.reasonToSkip?.(row);
    if (reason !== undefined) return this.reading.skip(row.line, reason);
    if (source === '' || targets.every((cell) => cell === '')) {
      this.reading.skip(row.line, source === '' ? 'no source' : 'no target');
      this.enterOutsiders(row, source, targets, choice?.dayOfSkipped(row));
    } else if (!choice || choice.admits(row)) this.connect(row, source, targets);
    else this.enterOutsiders(row, source, targets, choice.day);
  }

  finish(): void {
    const { reading, strays } = this;
    this.edges.choice?.finish();
    for (const [{ finding, keptBy }, rows] of this.denied)
      reading.notes.add(
        `No tie was made of ${countOf(rows, 'row')} with ${finding}. To count such rows as ties, use ${option(keptBy)}.`,
      );
    if (strays.length === 0 || strays.length > MOST_STRAYS || reading.options.format) return;
    const { format = 'edgelist' } = reading.detected;
    const finding = `${citeRow(strays[0], this.edges.table)} may be no tie, as the ids around it are numbers.`;
    throw new Ambiguity(`${finding} If it is none, remove the line.`, [
      { title: 'It is a tie', options: { format } },
    ]);
  }

  /** What `take` would make of a row with two plain ids. A denial or a bot is left to it. */
  private judgePlain(row: Row, time: Time): Verdict | undefined {
    const { denials, botMarks, choice } = this.edges;
    for (const denial of denials) if (denial.denies(row)) return undefined;
    for (const [mark] of botMarks) if (marksBot(cellAt(row, mark))) return undefined;
    if (choice && !choice.admits(row, time)) return choice.day === undefined ? 'dropped' : 'dated';
    if (choice?.weight !== undefined) this.reading.ledger.enterWeight(choice.weight);
    return 'tie';
  }

  /** A row that makes no tie of the graph may lie outside the span, or still show that its members were there. */
  private enterOutsiders(row: Row, source: string, targets: string[], day?: Day): void {
    const { dated } = this.reading;
    if (!dated || day === undefined) return;
    const named = (cells: string[]): Named[] => this.idsIn(cells).map((id) => dated.outsider(id));
    const [from, to] = [named([source]), named(targets)];
    if (this.edges.denials.some((denial) => denial.denies(row))) dated.enterSigns(from, to, day);
    else dated.enterTies(from, to, day, this.edges.choice?.weight);
  }

  /** A row that means no tie still shows that its members exist. */
  private connect(row: Row, source: string, targets: string[]): void {
    const { builder, reading, strays } = this;
    const { day, weight } = this.edges.choice ?? {};
    const first = builder.edges.length;
    const denial = this.edges.denials.find((own) => own.denies(row));
    if (denial?.doubt) throw denial.doubt(row);
    const isStray = this.idsAreNumbers && !/\d/.test(source) && !mayBeNobody(source, reading);
    if (isStray && strays.length <= MOST_STRAYS) strays.push(row);
    if (!denial && !this.cells.splits && targets.length === 1) {
      const [from, to] = [builder.addVertex(source), builder.addVertex(targets[0])];
      builder.connect(from, to);
      if (day !== undefined) reading.dated?.enter(from, to, day, weight);
    } else {
      const [from, to] = [this.slotsIn([source]), this.slotsIn(targets)];
      if (denial) this.denied.set(denial, (this.denied.get(denial) ?? 0) + 1);
      if (denial || from.length * to.length === 0)
        reading.skip(row.line, denial?.finding ?? 'an empty list');
      else for (const a of from) for (const b of to) builder.connect(a, b);
      if (day !== undefined && denial) reading.dated?.enterSigns(from, to, day);
      else if (day !== undefined) reading.dated?.enterTies(from, to, day, weight);
    }
    reading.ledger.enterRow(first, builder.edges.length);
    for (let edge = first; weight !== undefined && edge < builder.edges.length; edge++)
      reading.ledger.enterWeight(weight);
  }

  private slotsIn(cells: string[]): number[] {
    return this.idsIn(cells).map((id) => this.builder.addVertex(id));
  }

  /** One who is named twice, as in To and Cc, is still in one row. */
  private idsIn(cells: string[]): string[] {
    return uniq(cells.flatMap((cell) => this.cells.idsIn(cell)));
  }
}

function marksBot(cell: string): boolean {
  return yesOrNo(cell) ?? /^bot$/i.test(cell);
}
