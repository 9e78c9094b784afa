/** Simulates lists in scenarios. Each scenario is peeled in full, without anchors and with them all. */
import type { Vertex } from '../../../src-shared/graph';
import type { TaskRunner } from '../basics/threads';
import type { Work } from '../basics/work';
import { barsOf, floorOf, valueAbove } from '../cores/counting';
import { Dropouts } from '../cores/dropouts';
import type { ScenarioJob } from '../cores/over-scenarios';
import { peeling } from '../cores/peel';
import { Scenarios } from '../cores/scenarios';

export interface SimulationJob extends ScenarioJob {
  readonly kind: 'simulation';
  readonly lists: readonly (readonly Vertex[])[];
}

/** For each list, one replicate after another: the gain in units after each anchor was asked. */
export type GainCurves = Float64Array[];

/** A scenario's graph with every anchor of every list. */
interface AllAnchored {
  readonly dropouts: Dropouts;
  readonly bars: Int32Array;
  readonly gain: number;
}

export function simulator({
  problem,
  stream,
  lists,
}: SimulationJob): TaskRunner<number, GainCurves> {
  const { values } = problem;
  const everyone = [...new Set(lists.flat())];
  const scenarios = new Scenarios(problem, stream, everyone);
  /** For each list, the anchors that only the others have. */
  const absent = lists.map((list) => {
    const own = new Set(list);
    return everyone.filter((anchor) => !own.has(anchor));
  });
  const floor = floorOf(problem);
  const allAnchoredIn = scenarios.perGraph(function* (drawn): Work<AllAnchored> {
    const after = (yield* peeling(drawn.graph, everyone, floor)).coreness;
    const bars = barsOf(drawn);
    const dropouts = new Dropouts(drawn.graph, drawn.coreness, after);
    return { dropouts, bars, gain: valueAbove(bars, values, after) };
  }, floor);

  /** Drops those who are out, and then the others from the last to the first. */
  function curveOf(
    { dropouts, bars, gain }: AllAnchored,
    index: number,
    accepted: boolean[],
  ): Float64Array {
    const list = lists[index];
    const drop = (anchor: Vertex): void => {
      for (const fallen of dropouts.drop([anchor])) {
        if (dropouts.coreness[fallen] === bars[fallen]) gain -= values[fallen];
      }
    };
    const whole = dropouts.mark();
    absent[index].forEach(drop);
    list.filter((_, at) => !accepted[at]).forEach(drop);
    const curve = new Float64Array(list.length);
    for (let at = list.length - 1; at >= 0; at--) {
      curve[at] = gain;
      if (accepted[at]) drop(list[at]);
    }
    dropouts.rewind(whole);
    return curve;
  }

  return function* (scenario: number): Work<GainCurves> {
    const allAnchored = yield* allAnchoredIn(scenario);
    const curves = lists.map((list) => new Float64Array(stream.replicates * list.length));
    for (const [index, list] of lists.entries()) {
      for (let replicate = 0; replicate < stream.replicates; replicate++) {
        const accepted = list.map((anchor) => scenarios.accepts(anchor, scenario, replicate));
        curves[index].set(curveOf(allAnchored, index, accepted), replicate * list.length);
        yield;
      }
    }
    return curves;
  };
}
