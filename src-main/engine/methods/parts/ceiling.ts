import type { Vertex } from '../../../../src-shared/graph';
import type { Work } from '../../basics/work';
import { AnchoredCores } from '../../cores/anchored-cores';
import { barsOf, floorOf, valueAbove } from '../../cores/counting';
import type { ScaledProblem } from '../../problem/problem';
import { eligibleVertices } from './by-ranking';

/**
 * The gain with every vertex anchored that is kept, or eligible and not barred. Gain is monotone, so
 * no list of them gains more.
 */
export class Ceiling {
  gain: number;
  private readonly bars: Int32Array;

  static *build(problem: ScaledProblem): Work<Ceiling> {
    const anchors = [...problem.keep, ...eligibleVertices(problem)];
    return new Ceiling(
      problem,
      yield* AnchoredCores.build(problem.graph, anchors, floorOf(problem)),
    );
  }

  private constructor(
    private readonly problem: ScaledProblem,
    private readonly cores: AnchoredCores,
  ) {
    this.bars = barsOf(problem);
    this.gain = valueAbove(this.bars, problem.values, cores.coreness);
  }

  bar(vertex: Vertex): void {
    const { values } = this.problem;
    for (const fallen of this.cores.remove(vertex))
      if (this.riseOf(fallen) === 0) this.gain -= values[fallen];
    if (this.riseOf(vertex) === 0) this.gain -= values[vertex];
  }

  unbar(vertex: Vertex): void {
    const { values } = this.problem;
    if (this.riseOf(vertex) === 0) this.gain += values[vertex];
    for (const risen of this.cores.add(vertex))
      if (this.riseOf(risen) === 1) this.gain += values[risen];
  }

  private riseOf(vertex: Vertex): number {
    return this.cores.coreness[vertex] - this.bars[vertex];
  }
}
