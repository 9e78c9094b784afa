/** The rows of a member table that name no vertex. Their members may be in next month's graph. */
import { TextColumn } from '../../../src-shared/text-column';
import { IdTable, type Slot } from '../build/id-table';
import { TextStore } from '../build/text-store';

/** One column of them. Several may share their `ids`. */
export class SpareCells {
  private readonly cells = new TextStore();

  constructor(private readonly ids = new IdTable()) {}

  /** Later cells take the place of earlier ones. */
  static of(...columns: (TextColumn | undefined)[]): SpareCells {
    const spare = new SpareCells();
    for (const pairs of columns) {
      for (let at = 0; pairs && at < pairs.length; at += 2)
        spare.set(pairs.at(at), pairs.at(at + 1));
    }
    return spare;
  }

  get(id: string): string {
    return this.cells.at(this.ids.find(id));
  }

  set(id: string, cell: string): void {
    this.cells.set(this.ids.slotOf(id), cell);
  }

  /** Gives the cell and forgets it. */
  take(id: string): string {
    const cell = this.get(id);
    if (cell !== '') this.set(id, '');
    return cell;
  }

  /** As `VertexColumn.spare`; undefined if no cell is filled. */
  toPairs(): TextColumn | undefined {
    const filled: Slot[] = [];
    for (let slot = 0; slot < this.ids.size; slot++) if (this.cells.has(slot)) filled.push(slot);
    if (filled.length === 0) return undefined;
    return TextColumn.from(2 * filled.length, (at) =>
      at % 2 === 0 ? this.ids.idAt(filled[at >> 1]) : this.cells.at(filled[at >> 1]),
    );
  }
}
