/** Who rises with a list, over the scenarios for reporting, and how many more members stay for that. */
import type { Vertex } from '../../../src-shared/graph';
import { sizeOf, type Work } from '../basics/work';
import { barsOf, followersAt } from '../cores/counting';
import { peeling } from '../cores/peel';
import { Scenarios } from '../cores/scenarios';
import type { ScaledProblem } from '../problem/problem';
import { reportingStream } from './expectation';

/** How many scenarios to sample. A limit on work, unlike one on time, gives one answer everywhere. */
const SCENARIOS = { fewest: 4, most: 128, work: 4e7 };

/** What one scenario comes to, and its weight in the mean. */
interface Outcome {
  readonly drawn: ScaledProblem;
  readonly accepted: readonly Vertex[];
  readonly after: Int32Array;
  readonly weight: number;
}

/** Without assumptions there is one: today's graph, where all accept. */
function* forEachOutcome(
  problem: ScaledProblem,
  anchors: readonly Vertex[],
  visit: (outcome: Outcome) => void,
): Work {
  const { uncertainty, graph } = problem;
  if (!uncertainty) {
    const after = (yield* peeling(graph, anchors)).coreness;
    return visit({ drawn: problem, accepted: anchors, after, weight: 1 });
  }
  const uncertain = { ...problem, uncertainty };
  const scenarios = new Scenarios(uncertain, { ...reportingStream(), replicates: 1 }, anchors);
  // The draws are stratified over any power of two.
  const affordable = 2 ** Math.floor(Math.log2(SCENARIOS.work / sizeOf(graph)));
  const count = Scenarios.areAlike(uncertain, anchors)
    ? 1
    : Math.max(SCENARIOS.fewest, Math.min(SCENARIOS.most, affordable));
  for (let scenario = 0; scenario < count; scenario++) {
    const drawn = yield* scenarios.problemIn(scenario);
    const accepted = anchors.filter((anchor) => scenarios.accepts(anchor, scenario, 0));
    const after = (yield* peeling(drawn.graph, accepted)).coreness;
    visit({ drawn, accepted, after, weight: 1 / count });
  }
}

/** By vertex: the chance that it is a follower, and what it adds to the expected gain as one or as an anchor, in units. */
export function* expectedRoles(
  problem: ScaledProblem,
  anchors: readonly Vertex[],
): Work<Record<'following' | 'gains', Float64Array>> {
  const following = new Float64Array(problem.graph.vertexCount);
  const gains = following.slice();
  yield* forEachOutcome(problem, anchors, ({ drawn, accepted, after, weight }) => {
    const bars = barsOf(drawn);
    const followers = followersAt(bars, after);
    for (const follower of followers) following[follower] += weight;
    for (const v of [...accepted, ...followers])
      if (after[v] > bars[v]) gains[v] += weight * problem.values[v];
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
  yield* forEachOutcome(problem, anchors, ({ drawn: { coreness }, after, weight }) => {
    for (const v of followersAt(coreness, after)) {
      // Their own leaving is the response's to weigh. A scenario shows their rise only if they stay in it.
      const share = weight / (1 - (problem.uncertainty?.leaveChances?.[v] ?? 0));
      responses.forEach(({ leaveChances, slope }, at) => {
        const more = (1 - leaveChances[v]) * (((1 + after[v]) / (1 + coreness[v])) ** slope - 1);
        kept[at] += (share * leaveChances[v] * more) / (1 + more);
      });
    }
  });
  return kept;
}
