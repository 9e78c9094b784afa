/** What each refusal costs, on the scenarios for reporting. One who declines can still be a follower. */
import type { Vertex } from '../../../src-shared/graph';
import type { Work } from '../basics/work';
import { Scenarios } from '../cores/scenarios';
import type { Problem, UncertainProblem } from '../problem/problem';
import { Attribution } from './attribution';
import { reportingStream, workOfScenario } from './expectation';

/** How many scenarios to sample. A limit on work, unlike one on time, gives one answer everywhere. */
const SCENARIOS = { fewest: 4, most: 128, work: 4e7 };

/** For each anchor, the mean gain with it less the mean gain without it. */
export function* sampleLosses(
  { campaign }: Problem,
  scaled: UncertainProblem,
  anchors: readonly Vertex[],
  seed?: number,
): Work<Map<Vertex, number>> {
  const stream = reportingStream(seed);
  const scenarios = new Scenarios(scaled, stream, anchors);
  const losses = anchors.map(() => 0);
  const attributionIn = scenarios.perScene(function* (scene) {
    const { graph, coreness, values, after, firstCandidate } = scene;
    const inScene = anchors.map((_, at) => firstCandidate + at);
    yield;
    return new Attribution({ graph, coreness, campaign: { ...campaign, values } }, inScene, after);
  });
  const affordable = Math.ceil(SCENARIOS.work / Math.max(1, workOfScenario(scaled)));
  const end = Math.min(SCENARIOS.most, Math.max(SCENARIOS.fewest, affordable));
  let [sampled, work] = [0, 0];
  while (sampled < end && (sampled < SCENARIOS.fewest || work < SCENARIOS.work)) {
    const scenario = sampled++;
    const attribution = yield* attributionIn(scenario, end);
    const { dropouts, anchors: inScene } = attribution;
    const addLoss = (anchor: Vertex): void => {
      losses[anchor - inScene[0]] += attribution.gainLost(anchor);
    };
    work += workOfScenario(scaled) - dropouts.work;
    for (let replicate = 0; replicate < stream.replicates; replicate++) {
      const declined = inScene.filter(
        (_, at) => !scenarios.accepts(anchors[at], scenario, replicate),
      );
      leaveEachToLast(attribution, declined, addLoss);
      attribution.without(declined, () => {
        for (const anchor of inScene) if (dropouts.isAnchor(anchor)) addLoss(anchor);
      });
      yield;
    }
    work += dropouts.work;
  }
  const samples = sampled * stream.replicates;
  return new Map(anchors.map((v, at) => [v, losses[at] / scaled.unitsPerValue / samples]));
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
