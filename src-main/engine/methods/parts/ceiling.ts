import type { Vertex } from '../../../../src-shared/graph';
import type { Work } from '../../basics/work';
import { AnchoredCores } from '../../cores/anchored-cores';
import { barsOf, floorOf, valueAbove } from '../../cores/counting';
import { verticesIn, type ScaledProblem } from '../../problem/problem';

/**
 * The gain with every vertex anchored that is kept, or eligible and not barred. Gain is monotone, so
 * no list of them gains more.
 */
export class Ceiling {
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
