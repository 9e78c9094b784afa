/**
 * Says when a shell's order has grown so slow that a new one pays, though all that is known of the shell goes
 * with it. A shell that is merely explored often has not worn, so only what exceeds its first pace counts.
 */
import { degreeOf, highestDegreeOf } from '../../../src-shared/graph';
import type { Work } from '../basics/work';
import type { Selection } from '../cores/selection';

/** Efforts are for each of a shell's vertices and their edges. */
const EFFORT = {
  /** Shows the pace of a new order. */
  firstPace: 5,
  /** Beyond that pace. A new order costs about as much. */
  wornOut: 50,
};
/** Up to so many times the first pace is no sign of wear. */
const USUAL_SPREAD = 1.5;

interface Shell {
  size: number;
  /** The explorations that have shown its first pace, and their effort. */
  firstCount: number;
  firstEffort: number;
  excess: number;
}
const NEW_ORDER = { firstCount: 0, firstEffort: 0, excess: 0 };

export class Wear {
  /** By coreness. */
  private readonly shells: Shell[];

  constructor(private readonly selection: Selection) {
    const { graph, coreness } = selection.cores;
    // Nobody rises from a shell that is above every degree.
    const length = Math.min(selection.topShell, highestDegreeOf(graph)) + 1;
    this.shells = Array.from({ length }, () => ({ size: 1, ...NEW_ORDER }));
    for (let v = 0; v < coreness.length; v++)
      if (coreness[v] < length) this.shells[coreness[v]].size += 1 + degreeOf(graph, v);
  }

  add(level: number, effort: number): void {
    if (level >= this.shells.length) return;
    const shell = this.shells[level];
    if (shell.firstEffort < EFFORT.firstPace * shell.size) {
      shell.firstCount++;
      shell.firstEffort += effort;
    } else {
      const usual = (USUAL_SPREAD * shell.firstEffort) / shell.firstCount;
      shell.excess = Math.max(0, shell.excess + effort - usual);
    }
  }

  /** Returns the vertices of each shell that it has reordered. */
  *mend(): Work<Int32Array[]> {
    const { cores } = this.selection;
    const mended: Int32Array[] = [];
    for (const [level, shell] of this.shells.entries()) {
      if (shell.excess <= EFFORT.wornOut * shell.size) continue;
      const vertices = yield* cores.reorderShell(level);
      // Those who have risen into a shell can far outnumber those who began in it.
      const size = vertices.reduce((sum, v) => sum + 1 + degreeOf(cores.graph, v), 1);
      Object.assign(shell, NEW_ORDER, { size });
      mended.push(vertices);
    }
    return mended;
  }
}
