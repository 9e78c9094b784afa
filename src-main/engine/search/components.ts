/** A kernel's connected components, and which have a peel order so worn that a new one pays. Most never wear at all. */
import type { Adjacency } from '../basics/adjacency';
import type { Node } from '../cores/explorer';
import { TUNING } from './tuning';

const NONE = -1;

export class Components {
  private readonly componentOf: Int32Array;
  /** The nodes of component `c` are `nodes[starts[c]]` up to `nodes[starts[c + 1]]`. */
  private readonly nodes: Int32Array;
  private readonly starts: number[] = [0];
  /** By component: the nodes retracted there since its last order. */
  private readonly wasted: Int32Array;
  private readonly worn = new Set<number>();

  constructor({ offsets, targets }: Adjacency) {
    const componentOf = (this.componentOf = new Int32Array(offsets.length - 1).fill(NONE));
    const nodes = (this.nodes = new Int32Array(componentOf.length));
    let found = 0;
    const visit = (node: Node): void => {
      if (componentOf[node] === NONE) componentOf[(nodes[found++] = node)] = this.starts.length - 1;
    };
    for (let first = 0, next = 0; first < nodes.length; first++) {
      if (componentOf[first] !== NONE) continue;
      for (visit(first); next < found; next++)
        for (let e = offsets[nodes[next]]; e < offsets[nodes[next] + 1]; e++) visit(targets[e]);
      this.starts.push(found);
    }
    this.wasted = new Int32Array(this.starts.length);
  }

  /** The nodes of each component that has from so many to so many. */
  *ofSize(least: number, most: number): Generator<Int32Array> {
    const { starts } = this;
    for (let component = 0; component + 1 < starts.length; component++) {
      const size = starts[component + 1] - starts[component];
      if (size >= least && size <= most) yield this.nodesOf(component);
    }
  }

  clearWear(): void {
    this.wasted.fill(0);
    this.worn.clear();
  }

  wear(retracted: Int32Array, count: number): void {
    const { componentOf, wasted, starts } = this;
    for (let i = 0; i < count; i++) {
      const component = componentOf[retracted[i]];
      const size = starts[component + 1] - starts[component];
      if (++wasted[component] === TUNING.space.wornOut * size) this.worn.add(component);
    }
  }

  /** The nodes of each component that is due, which from then on counts as new. */
  takeWorn(): Int32Array[] {
    const { wasted, worn } = this;
    const due = [...worn];
    worn.clear();
    for (const component of due) wasted[component] = 0;
    return due.map((component) => this.nodesOf(component));
  }

  private nodesOf(component: number): Int32Array {
    return this.nodes.subarray(this.starts[component], this.starts[component + 1]);
  }
}
