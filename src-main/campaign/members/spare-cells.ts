/** The rows of a member table that name no vertex. Their members may be in next month's graph. */
import { range } from 'es-toolkit';
import { placesOf } from '../../../src-shared/lists';
import { TextColumn } from '../../../src-shared/text-column';
import { IdTable, type Slot } from '../../formats/basics/id-table';
import { TextStore } from '../../formats/basics/text-store';

/** One column of them. Several may share their `ids`. */
export class SpareCells {
  private readonly cells = new TextStore();
  /** The further cells of an id whose rows disagree. None fills a cell, but any may be an opt-out. */
  private readonly rivals = new Map<Slot, Set<string>>();

  constructor(private readonly ids = new IdTable()) {}

  /** A later column's cells take the place of an earlier one's. */
  static of(...columns: (TextColumn | undefined)[]): SpareCells {
    const spare = new SpareCells();
    for (const pairs of columns.map(rowsIn)) {
      for (const [id] of pairs) spare.set(id, '');
      for (const [id, cell] of pairs) spare.add(id, cell);
    }
    return spare;
  }

  set(id: string, cell: string): void {
    const slot = this.ids.slotOf(id);
    this.cells.set(slot, cell);
    this.rivals.delete(slot);
  }

  /** Beside any cell that the id has. */
  add(id: string, cell: string): void {
    const slot = this.ids.slotOf(id);
    if (!this.cells.has(slot)) this.cells.set(slot, cell);
    else if (cell !== '' && cell !== this.cells.at(slot))
      this.rivals.set(slot, (this.rivals.get(slot) ?? new Set<string>()).add(cell));
  }

  /** Gives the cell and forgets it, unless it has rivals. */
  take(id: string): string {
    const slot = this.ids.find(id);
    const cell = this.rivals.has(slot) ? '' : this.cells.at(slot);
    if (cell !== '') this.set(id, '');
    return cell;
  }

  /** As `VertexColumn.spare`; undefined if no cell is filled. */
  toPairs(): TextColumn | undefined {
    const slots = placesOf(this.ids.size, (slot) => this.cells.has(slot));
    const rivals = [...this.rivals].flatMap(([slot, cells]) =>
      [...cells].flatMap((cell) => [this.ids.idAt(slot), cell]),
    );
    if (slots.length === 0) return undefined;
    return TextColumn.from(2 * slots.length + rivals.length, (at) => {
      if (at >= 2 * slots.length) return rivals[at - 2 * slots.length];
      return at % 2 === 0 ? this.ids.idAt(slots[at >> 1]) : this.cells.at(slots[at >> 1]);
    });
  }
}

export function rowsIn(spare: TextColumn | undefined): [id: string, cell: string][] {
  if (!spare) return [];
  return range(0, spare.length, 2).map((at) => [spare.at(at), spare.at(at + 1)]);
}
