/** Says when a shell's order has grown so slow that a new one pays, though all that is known of the shell goes with it. */
import { degreeOf, highestDegreeOf } from '../../../src-shared/graph';
import type { Work } from '../basics/work';
import type { Selection } from '../cores/selection';

/** The effort of explorations in a shell, for each of its vertices and their edges. A new order costs about as much. */
const WORN_OUT = 100;

export class Wear {
  /** By coreness. */
  private readonly effort: Float64Array;
  private readonly size: Float64Array;

  constructor(private readonly selection: Selection) {
    const { cores, topShell } = selection;
    // Nobody rises from a shell that is above every degree.
    const shellCount = Math.min(topShell, highestDegreeOf(cores.graph)) + 1;
    this.effort = new Float64Array(shellCount);
    this.size = new Float64Array(shellCount);
    for (let v = 0; v < cores.coreness.length; v++) {
      if (cores.coreness[v] < shellCount)
        this.size[cores.coreness[v]] += 1 + degreeOf(cores.graph, v);
    }
  }

  add(shell: number, effort: number): void {
    this.effort[shell] += effort;
  }

  /** Returns the vertices of each shell that it has reordered. */
  *mend(): Work<Int32Array[]> {
    const { effort, size } = this;
    const mended: Int32Array[] = [];
    for (let shell = 0; shell < effort.length; shell++) {
      if (effort[shell] <= WORN_OUT * size[shell]) continue;
      effort[shell] = 0;
      mended.push(yield* this.selection.cores.reorderShell(shell));
    }
    return mended;
  }
}
