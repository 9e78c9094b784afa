/** What each refusal costs, on the scenarios for reporting. One who declines can still be a follower. */
import type { Vertex } from '../../../src-shared/graph';
import type { Work } from '../basics/work';
import { peeling } from '../cores/peel';
import { Scenarios } from '../cores/scenarios';
import type { Problem, UncertainProblem } from '../problem/problem';
import { Attribution } from './attribution';
import { reportingStream, workOfScenario } from './expectation';

/** How many scenarios to sample. A limit on work, unlike one on time, gives one answer everywhere. */
const SCENARIOS = { fewest: 4, most: 128, work: 4e7 };

/** For each anchor, the mean gain with it less the mean gain without it. */
export function* sampleLosses(
  problem: Problem,
  scaled: UncertainProblem,
  anchors: readonly Vertex[],
  seed?: number,
): Work<Map<Vertex, number>> {
  const stream = reportingStream(seed);
  const scenarios = new Scenarios(scaled, stream, anchors);
  const losses = new Map(anchors.map((anchor) => [anchor, 0]));
  const attributionIn = scenarios.perGraph(function* ({ graph, coreness }) {
    const after = (yield* peeling(graph, anchors)).coreness;
    return new Attribution({ ...problem, graph, coreness }, anchors, after);
  });
  let [sampled, work] = [0, 0];
  while (sampled < SCENARIOS.most && (sampled < SCENARIOS.fewest || work < SCENARIOS.work)) {
    const scenario = sampled++;
    const attribution = yield* attributionIn(scenario);
    const { dropouts } = attribution;
    const addLoss = (anchor: Vertex): void => {
      losses.set(anchor, (losses.get(anchor) ?? 0) + attribution.gainLost(anchor));
    };
    work += workOfScenario(scaled) - dropouts.work;
    for (let replicate = 0; replicate < stream.replicates; replicate++) {
      const declined = anchors.filter((anchor) => !scenarios.accepts(anchor, scenario, replicate));
      leaveEachToLast(attribution, declined, addLoss);
      attribution.without(declined, () => {
        for (const anchor of anchors) if (dropouts.isAnchor(anchor)) addLoss(anchor);
      });
      yield;
    }
    work += dropouts.work;
  }
  for (const [anchor, sum] of losses) losses.set(anchor, sum / (sampled * stream.replicates));
  return losses;
}

/** Visits each while all the others are dropped. Halving takes n log n drops instead of n². */
function leaveEachToLast(
  attribution: Attribution,
  anchors: readonly Vertex[],
  visit: (anchor: Vertex) => void,
): void {
  if (anchors.length === 1) visit(anchors[0]);
  if (anchors.length <= 1) return;
  const left = anchors.slice(0, anchors.length >> 1);
  const right = anchors.slice(left.length);
  attribution.without(right, () => leaveEachToLast(attribution, left, visit));
  attribution.without(left, () => leaveEachToLast(attribution, right, visit));
}
