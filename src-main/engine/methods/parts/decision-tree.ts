/**
 * Depth-first search of the paper's solution tree (section 6): at each node one vertex is first taken
 * as an anchor and then passed over. A step visits one node. The stack of decisions is the whole
 * position, so a resumed search goes on exactly as it would have.
 */
import type { Vertex } from '../../../../src-shared/graph';
import type { Ending } from '../../../../src-shared/run-settings';
import type { Score } from '../../../../src-shared/solution';
import type { Work } from '../../basics/work';
import { AnchoredCores } from '../../cores/anchored-cores';
import { barsOf, floorOf, valueAbove } from '../../cores/counting';
import { totalsInUnits } from '../../cores/scoring';
import type { ScoredList } from '../../cores/selection';
import { isMissed } from '../../problem/goal';
import { verticesIn, type ScaledProblem } from '../../problem/problem';
import type { AnchorList, MethodInput, MethodProgress, MethodRun } from '../method';

interface Decision {
  readonly vertex: Vertex;
  readonly taken: boolean;
}

/** What a visit to a node has found: either, both or neither. */
export interface Finding {
  readonly better?: ScoredList;
  readonly branchOn?: Vertex;
}

/** A method's view of the node in hand. */
export interface TreeNode {
  push(anchor: Vertex): void;
  pop(): void;
  setBarred(vertex: Vertex, barred: boolean): void;
  /** No list below the node gains more than `ceiling`. What is saved may change only after the last yield. */
  visit(best: Score, ceiling: number): Work<Finding>;
}

export interface TreeMethod {
  readonly phase: string;
  /** The ending once no node is left. */
  readonly exhausted: Ending;
  /** Whether to try without a vertex, below a node that has passed over `passed` others. */
  mayPass(vertex: Vertex, passed: number): boolean;
  prepare(): Work<TreeNode>;
  snapshot?(): object;
}

export function searchTree(
  input: MethodInput,
  baseline: AnchorList,
  method: TreeMethod,
): MethodRun {
  const { problem, settings, saved } = input;
  const resumed = saved?.read((is) => ({
    steps: is.count,
    best: is.anchors,
    stack: is
      .object({ vertices: is.vertices, taken: is.array(is.boolean) })
      .refine(
        ({ vertices, taken }) =>
          taken.length === vertices.length && vertices.every((v) => problem.eligible[v]),
        'These are not decisions on eligible vertices',
      )
      .transform(({ vertices, taken }) =>
        vertices.map((vertex, i): Decision => ({ vertex, taken: taken[i] })),
      )
      .nullable(),
  }));
  /** Leads to the next node to visit; null when there is none. */
  let stack = resumed ? resumed.stack : [];
  let steps = resumed?.steps ?? 0;
  let list: AnchorList = resumed ? { anchors: resumed.best } : baseline;

  function* work(): Work<Ending> {
    let best: Score = yield* totalsInUnits(problem, list.anchors);
    const ceiling = yield* Ceiling.build(problem);
    yield;
    const node = yield* method.prepare();
    const applied: Decision[] = [];
    while (stack) {
      if (steps >= (settings.steps ?? Infinity)) return 'steps-done';
      yield* moveTo(stack, applied, node, ceiling);
      const { better, branchOn } = yield* node.visit(best, ceiling.gain);
      if (better) [best, list] = [better, better];
      if (branchOn !== undefined) stack.push({ vertex: branchOn, taken: true });
      else if (!backtrack(stack, method)) stack = null;
      steps++;
    }
    return isMissed(problem.goal, best.gain) ? 'target-unreachable' : method.exhausted;
  }

  return {
    work,
    list: (): AnchorList => list,
    progress: (): MethodProgress => ({ phase: method.phase, steps }),
    snapshot: (): object => ({
      ...method.snapshot?.(),
      steps,
      best: list.anchors,
      stack: stack && {
        vertices: stack.map(({ vertex }) => vertex),
        taken: stack.map(({ taken }) => taken),
      },
    }),
  };
}

/** Undoes and applies decisions until `applied` is the same as `stack`. */
function* moveTo(stack: Decision[], applied: Decision[], node: TreeNode, ceiling: Ceiling): Work {
  function setBarred(vertex: Vertex, barred: boolean): void {
    node.setBarred(vertex, barred);
    ceiling.setBarred(vertex, barred);
  }
  for (let i = applied.length - 1; i >= 0 && applied[i] !== stack[i]; i--) {
    if (applied[i].taken) node.pop();
    else setBarred(applied[i].vertex, false);
    applied.pop();
    yield;
  }
  for (const decision of stack.slice(applied.length)) {
    if (decision.taken) node.push(decision.vertex);
    else setBarred(decision.vertex, true);
    applied.push(decision);
    yield;
  }
}

/** Turns the deepest anchor that may be passed over into a pass. False if there is none. */
function backtrack(stack: Decision[], method: TreeMethod): boolean {
  let passed = stack.reduce((count, { taken }) => count + (taken ? 0 : 1), 0);
  for (let last = stack.pop(); last; last = stack.pop()) {
    if (!last.taken) passed--;
    else if (method.mayPass(last.vertex, passed)) {
      stack.push({ vertex: last.vertex, taken: false });
      return true;
    }
  }
  return false;
}

/**
 * The gain with every vertex anchored that is kept, or eligible and not barred. Gain is monotone, so
 * no list of them gains more.
 */
class Ceiling {
  gain: number;
  private readonly bars: Int32Array;

  static *build(problem: ScaledProblem): Work<Ceiling> {
    const anchors = [...problem.keep, ...verticesIn(problem.eligible)];
    const cores = yield* AnchoredCores.build(problem.graph, anchors, floorOf(problem));
    return new Ceiling(problem, cores);
  }

  private constructor(
    private readonly problem: ScaledProblem,
    private readonly cores: AnchoredCores,
  ) {
    this.bars = barsOf(problem);
    this.gain = valueAbove(this.bars, problem.values, cores.coreness);
  }

  setBarred(vertex: Vertex, barred: boolean): void {
    const { cores, problem } = this;
    if (barred) {
      const fallen = [...cores.remove(vertex), vertex];
      for (const v of fallen) if (this.riseOf(v) === 0) this.gain -= problem.values[v];
    } else {
      if (this.riseOf(vertex) === 0) this.gain += problem.values[vertex];
      for (const v of cores.add(vertex)) if (this.riseOf(v) === 1) this.gain += problem.values[v];
    }
  }

  private riseOf(vertex: Vertex): number {
    return this.cores.coreness[vertex] - this.bars[vertex];
  }
}
