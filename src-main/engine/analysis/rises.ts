/** Who rises with a list, over the scenarios for reporting, and how many more members stay for that. */
import type { Vertex } from '../../../src-shared/graph';
import { sizeOf, type Work } from '../basics/work';
import { barsOf } from '../cores/counting';
import type { Scored } from '../cores/lanes/scene';
import { ANCHORED, peeling } from '../cores/peel';
import { Scenarios } from '../cores/scenarios';
import type { ScaledProblem } from '../problem/problem';
import { reportingStream } from './expectation';

/** How many scenarios to sample. A limit on work, unlike one on time, gives one answer everywhere. */
const SCENARIOS = { fewest: 4, most: 128, work: 4e7 };

/** One vertex that rises, or is an anchor, in one scenario. */
interface Rise {
  readonly vertex: Vertex;
  readonly before: number;
  /** `ANCHORED` for an anchor. */
  readonly after: number;
  /** Whether it adds to the gain. */
  readonly counts: boolean;
  /** Of the scenario, in the mean. */
  readonly weight: number;
}

/** Without assumptions there is one scenario: today's graph, where all accept. */
function* forEachRise(
  problem: ScaledProblem,
  anchors: readonly Vertex[],
  visit: (rise: Rise) => void,
): Work {
  const { uncertainty, graph } = problem;
  function visitAll(
    scored: Scored,
    after: Int32Array,
    vertexAt: (place: number) => Vertex,
    weight: number,
  ): void {
    const bars = barsOf(scored);
    scored.coreness.forEach((before, at) => {
      if (after[at] > before)
        visit({
          vertex: vertexAt(at),
          before,
          after: after[at],
          counts: after[at] > bars[at],
          weight,
        });
    });
  }
  if (!uncertainty)
    return visitAll(problem, (yield* peeling(graph, anchors)).coreness, (v) => v, 1);

  const uncertain = { ...problem, uncertainty };
  const scenarios = new Scenarios(uncertain, { ...reportingStream(), replicates: 1 }, anchors);
  // The draws are stratified over any power of two.
  const affordable = 2 ** Math.floor(Math.log2(SCENARIOS.work / sizeOf(graph)));
  const count = Scenarios.areAlike(uncertain, anchors)
    ? 1
    : Math.max(SCENARIOS.fewest, Math.min(SCENARIOS.most, affordable));
  const visitIn = scenarios.perScene(
    function* (scene): Work {
      visitAll(scene, scene.after, (at) => scene.members[at - scene.firstCandidate], 1 / count);
      yield;
    },
    0,
    'accepting',
  );
  for (let scenario = 0; scenario < count; scenario++) yield* visitIn(scenario, count);
}

/** By vertex: the chance that it is a follower, and what it adds to the expected gain as one or as an anchor, in units. */
export function* expectedRoles(
  problem: ScaledProblem,
  anchors: readonly Vertex[],
): Work<Record<'following' | 'gains', Float64Array>> {
  const following = new Float64Array(problem.graph.vertexCount);
  const gains = following.slice();
  yield* forEachRise(problem, anchors, ({ vertex, after, counts, weight }) => {
    if (counts) gains[vertex] += weight * problem.values[vertex];
    if (counts && after !== ANCHORED) following[vertex] += weight;
  });
  return { following, gains };
}

/** How staying goes with coreness: each member's chance of leaving as they are, and the slope from there. */
export interface Response {
  readonly leaveChances: Float64Array;
  readonly slope: number;
}

/**
 * By each response, how many more members are expected to stay. A rise multiplies a member's odds of staying
 * by the ratio of one plus their corenesses, to the power of the slope. Anyone's rise does, whatever the
 * campaign counts; the anchors themselves are left out.
 */
export function* membersKept(
  problem: ScaledProblem,
  anchors: readonly Vertex[],
  responses: readonly Response[],
): Work<number[]> {
  const kept = responses.map(() => 0);
  yield* forEachRise(problem, anchors, ({ vertex: v, before, after, weight }) => {
    if (after === ANCHORED) return;
    // Their own leaving is the response's to weigh. A scenario shows their rise only if they stay in it.
    const share = weight / (1 - (problem.uncertainty?.leaveChances?.[v] ?? 0));
    responses.forEach(({ leaveChances, slope }, at) => {
      const more = (1 - leaveChances[v]) * (((1 + after) / (1 + before)) ** slope - 1);
      kept[at] += (share * leaveChances[v] * more) / (1 + more);
    });
  });
  return kept;
}
