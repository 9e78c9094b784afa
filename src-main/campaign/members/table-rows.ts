import type { InputError } from '../../../src-shared/errors';
import type { TableOptions } from '../../../src-shared/imports';
import { option } from '../../../src-shared/options/mentions';
import type { TextColumn } from '../../../src-shared/text-column';
import { withRoom } from '../../formats/basics/grow';
import { IdTable, type Slot } from '../../formats/basics/id-table';
import { LIMITS } from '../../formats/basics/limits';
import { errorAt, quote } from '../../formats/basics/messages';
import type { Reading } from '../../formats/basics/reading';
import { Attributes } from '../../formats/graph/attributes';
import {
  cellAt,
  tooManyCells,
  widest,
  widthOf,
  type Row,
  type Table,
} from '../../formats/records/rows';
import { distinctNames } from '../../formats/table/column-names';
import { mostCellsUnder } from '../../formats/table/header';
import { idInCell, type IdLayout } from '../../formats/table/id-column';
import { findLabelColumn } from './key-columns';
import { Matcher, type Entry } from './matcher';
import { idTableOf } from './more-members';
import type { Roster } from './roster';
import { SpareCells } from './spare-cells';

const MOST_MISSES_KEPT = 10_000;
const LIKE_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/;

/** Takes the rows of a member table one by one, and files their cells under the members. */
export class TableRows {
  readonly names: string[];
  /** By vertex, or by slot in `allIds` for a member who is added. */
  readonly cells: Attributes;
  /** Made once a member is added. */
  allIds: IdTable | undefined;
  readonly misses: string[] = [];
  missedRows = 0;
  matchedRows = 0;
  private readonly spareIds = new IdTable();
  /** By column. */
  private readonly spare: SpareCells[];
  private readonly matcher: Matcher;
  private readonly labelColumn: number;
  private readonly mostCells: number;
  /** The line of each member's row. */
  private lines: Int32Array;

  constructor(
    private readonly table: Table,
    private readonly layout: IdLayout,
    private readonly roster: Roster,
    private readonly options: TableOptions,
    private readonly reading: Reading,
  ) {
    const { header, body, idColumn } = layout;
    const width = Math.max(idColumn + 1, header?.length ?? 0, widest(body));
    this.names = distinctNames(header ?? [], width);
    this.mostCells = table.delimiter === null ? Infinity : mostCellsUnder(layout);
    this.lines = new Int32Array(roster.ids.length);
    this.spare = this.names.map(() => new SpareCells(this.spareIds));
    this.cells = new Attributes(reading);
    this.cells.declare(
      this.names.filter(
        (_, at) => at !== idColumn && (header?.[at] || body.some((row) => cellAt(row, at))),
      ),
    );
    // A table may well bring new names in place of an earlier table's.
    const witnesses = roster.fileLabel ? [roster.fileLabel] : [];
    this.labelColumn = findLabelColumn(layout, witnesses);
    const sample = body.map((row) => this.entryOf(row));
    this.matcher = new Matcher(roster, sample, options, witnesses, reading);
  }

  take(row: Row): void {
    if (widthOf(row) > this.mostCells) {
      const cure = 'Put quotes around names and numbers that hold the delimiter.';
      throw tooManyCells(row, this.table, this.mostCells, cure);
    }
    const entry = this.entryOf(row);
    const text = this.matcher.textOf(entry);
    const vertices = this.matcher.find(entry);
    if (text === '') {
      this.reading.skip(row.line, 'no id');
    } else if (vertices.length === 1) {
      if (this.file(row, text, vertices[0])) this.matchedRows++;
    } else if (vertices.length > 1) {
      this.reading.skip(row.line, `${vertices.length} members are called ${quote(text)}`);
      this.putAside(row, text);
    } else if (entry.text === this.layout.header?.[this.layout.idColumn]) {
      this.reading.skip(row.line, 'the header again');
    } else {
      if (this.misses.length < MOST_MISSES_KEPT) this.misses.push(text);
      if (this.options.addMembers) this.file(row, text, this.addMember(row, text));
      else {
        this.missedRows++;
        this.putAside(row, text);
      }
    }
  }

  finish(): void {
    const name = this.names[this.labelColumn] as string | undefined;
    this.matcher.checkLabels({ mayDiffer: name !== this.roster.fileLabel?.name });
  }

  spareOf(name: string): TextColumn | undefined {
    return this.spare[this.names.indexOf(name)].toPairs();
  }

  /** For an update or an exclusion, to which two rows that disagree are no error. */
  private putAside(row: Row, id: string): void {
    if (Buffer.byteLength(id) > LIMITS.idBytes) return;
    this.spare.forEach((cells, at) => {
      if (at !== this.layout.idColumn) cells.add(id, textAt(row, at));
    });
  }

  private entryOf(row: Row): Entry {
    const isVertex = (text: string): boolean => this.roster.knows(text, this.options);
    return {
      text: idInCell(cellAt(row, this.layout.idColumn), isVertex),
      label: this.labelColumn < 0 ? '' : cellAt(row, this.labelColumn),
    };
  }

  private addMember(row: Row, id: string): Slot {
    if (this.roster.byId(id) !== undefined) {
      throw errorAt(
        row.line,
        `${quote(id)} cannot be added, since that is the id of a member with another label.`,
      );
    }
    const slot = (this.allIds ??= idTableOf(this.roster.ids)).slotOf(id);
    this.lines = withRoom(this.lines, slot + 1);
    return slot;
  }

  /** Whether this is the member's first row. */
  private file(row: Row, id: string, member: Slot): boolean {
    const { names, cells, lines } = this;
    const { idColumn } = this.layout;
    if (lines[member] === 0) {
      lines[member] = row.line;
      names.forEach((name, at) => {
        if (at !== idColumn) cells.set(member, name, textAt(row, at));
      });
      return true;
    }
    const column = names.find(
      (name, at) => at !== idColumn && cells.get(member, name) !== textAt(row, at),
    );
    if (column !== undefined) throw contradiction(row, id, lines[member], column);
    this.reading.skip(row.line, `the same as line ${lines[member]}`);
    return false;
  }
}

/** A sheet's number 1.234 is known to be no thousand, and a fourth decimal keeps it so as text. */
function textAt(row: Row, column: number): string {
  const cell = cellAt(row, column);
  return row.decimals?.includes(column) && LIKE_THOUSANDS.test(cell) ? `${cell}0` : cell;
}

function contradiction(row: Row, id: string, earlierLine: number, column: string): InputError {
  return errorAt(
    row.line,
    `the id ${quote(id)} is also on line ${earlierLine}, with another ${quote(column)}. ` +
      `Keep one row for each id, or choose the ids with ${option('idColumn')}.`,
  );
}
