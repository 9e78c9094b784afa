/** Simulates lists in scenarios. Each scenario is peeled in full, without anchors and with them all. */
import { difference } from 'es-toolkit';
import type { Vertex } from '../../../src-shared/graph';
import type { Work } from '../basics/work';
import { barsOf, floorOf, valueAbove } from '../cores/counting';
import { Dropouts } from '../cores/dropouts';
import type { Scene } from '../cores/lanes/scene';
import type { ScenarioJob } from '../cores/over-scenarios';
import { Scenarios, type ScenarioRunner } from '../cores/scenarios';

export interface SimulationJob extends ScenarioJob {
  readonly kind: 'simulation';
  readonly lists: readonly (readonly Vertex[])[];
  /** A curve has the gain after each anchor was asked. A total has only the last, and is much quicker. */
  readonly wanted: 'curves' | 'totals';
}

/** For each list, one replicate after another: its curve or its total, in units. */
export type SimulatedGains = Float64Array[];

/** A scene with every anchor of every list. */
interface AllAnchored {
  readonly scene: Scene;
  readonly dropouts: Dropouts;
  readonly bars: Int32Array;
}

export function simulator(job: SimulationJob): ScenarioRunner<SimulatedGains> {
  const { problem, stream, lists, wanted } = job;
  const everyone = [...new Set(lists.flat())];
  const scenarios = new Scenarios(problem, stream, everyone);
  const candidateOf = new Map(everyone.map((anchor, candidate) => [anchor, candidate]));
  /** For each list, the anchors that only the others have. */
  const absent = lists.map((list) => difference(everyone, list));
  const allAnchoredIn = scenarios.perScene(function* (scene): Work<AllAnchored> {
    yield;
    const dropouts = new Dropouts(scene.graph, scene.coreness, scene.after);
    return { scene, dropouts, bars: barsOf(scene) };
  }, floorOf(problem));

  return function* (scenario: number, end?: number): Work<SimulatedGains> {
    const allAnchored = yield* allAnchoredIn(scenario, end);
    const { scene, dropouts } = allAnchored;
    const inScene = (anchor: Vertex): Vertex =>
      scene.firstCandidate + (candidateOf.get(anchor) ?? 0);
    const all: SimulatedGains = [];
    for (const [index, list] of lists.entries()) {
      const [anchors, whole] = [list.map(inScene), dropouts.mark()];
      dropouts.drop(absent[index].map(inScene));
      const replicates: number[][] = [];
      let before: boolean[] = [];
      for (let replicate = 0; replicate < stream.replicates; replicate++) {
        const accepted = list.map((anchor) => scenarios.accepts(anchor, scenario, replicate));
        const isAlike = replicate > 0 && accepted.every((answer, at) => answer === before[at]);
        replicates.push(
          isAlike ? replicates[replicate - 1] : gainsOf(allAnchored, anchors, accepted, wanted),
        );
        before = accepted;
        yield;
      }
      dropouts.rewind(whole);
      all.push(Float64Array.from(replicates.flat()));
    }
    return all;
  };
}

/** Drops those who decline and then, for a curve, the others from the last to the first. */
function gainsOf(
  { scene: { values }, dropouts, bars }: AllAnchored,
  anchors: readonly Vertex[],
  accepted: readonly boolean[],
  wanted: SimulationJob['wanted'],
): number[] {
  const { coreness } = dropouts;
  const whole = dropouts.mark();
  dropouts.drop(anchors.filter((_, at) => !accepted[at]));
  let gain = valueAbove(bars, values, coreness);
  const backwards = wanted === 'totals' ? [gain] : [];
  for (let at = anchors.length - 1; wanted === 'curves' && at >= 0; at--) {
    backwards.push(gain);
    for (const fallen of accepted[at] ? dropouts.drop([anchors[at]]) : [])
      if (coreness[fallen] === bars[fallen]) gain -= values[fallen];
  }
  dropouts.rewind(whole);
  return backwards.reverse();
}
