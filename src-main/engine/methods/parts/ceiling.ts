import type { Vertex } from '../../../../src-shared/graph';
import type { Work } from '../../basics/work';
import { AnchoredCores } from '../../cores/anchored-cores';
import type { ScaledProblem } from '../../problem/problem';
import { eligibleVertices } from './by-ranking';

/**
 * The gain with every vertex anchored that is kept, or eligible and not barred. Gain is monotone, so
 * no list of them gains more.
 */
export class Ceiling {
  gain = 0;

  static *build(problem: ScaledProblem): Work<Ceiling> {
    const anchors = [...problem.keep, ...eligibleVertices(problem)];
    return new Ceiling(problem, yield* AnchoredCores.build(problem.graph, anchors));
  }

  private constructor(
    private readonly problem: ScaledProblem,
    private readonly cores: AnchoredCores,
  ) {
    for (let v = 0; v < problem.graph.vertexCount; v++) {
      if (this.riseOf(v) > 0) this.gain += problem.values[v];
    }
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
    return this.cores.coreness[vertex] - this.problem.coreness[vertex];
  }
}
