/** Resilience gain (the paper's Definition 4), always from a full peel. */
import type { Vertex } from '../../../src-shared/graph';
import type { Solution } from '../../../src-shared/solution';
import { finish, type Work } from '../basics/work';
import { costOf, toInstance, type Instance, type Setting } from '../problem/problem';
import { peeling } from './peel';
import { Selection, type Totals } from './selection';

export interface Score extends Totals {
  readonly followers: number;
  /** With the anchors in place. */
  readonly coreness: Int32Array;
}

export function* scoreInUnits(instance: Instance, anchors: readonly Vertex[]): Work<Score> {
  return scoreOf(instance, anchors, (yield* peeling(instance.graph, anchors)).coreness);
}

function scoreOf(instance: Instance, anchors: readonly Vertex[], coreness: Int32Array): Score {
  const distinct = [...new Set(anchors)];
  let gain = 0;
  let headCount = 0;
  for (let v = 0; v < coreness.length; v++) {
    if (coreness[v] === instance.coreness[v]) continue;
    gain += instance.values[v];
    headCount++;
  }
  return {
    gain,
    headCount,
    followers: headCount - distinct.length,
    cost: costOf(instance, distinct),
    coreness,
  };
}

/** The gain with everyone anchored who may be, which no list can exceed. */
export function* highestGain({ graph, coreness, values, eligible, keep }: Instance): Work<number> {
  const anchors = [...keep];
  eligible.forEach((may, vertex) => may && anchors.push(vertex));
  const lifted = (yield* peeling(graph, anchors)).coreness;
  return values.reduce((sum, value, v) => (lifted[v] > coreness[v] ? sum + value : sum), 0);
}

export function score(setting: Setting, anchors: readonly Vertex[]): Score {
  const instance = toInstance(setting);
  const scored = finish(scoreInUnits(instance, anchors));
  return {
    ...scored,
    gain: scored.gain / instance.unitsPerValue,
    cost: scored.cost / instance.unitsPerCost,
  };
}

/** Checks a curve that was found incrementally against a full peel, and leaves units behind. */
export function* verifiedSolution(
  instance: Instance,
  anchors: readonly Vertex[],
  curve: readonly Totals[],
): Work<Solution> {
  const { unitsPerValue, unitsPerCost } = instance;
  const { gain, headCount, cost } = yield* scoreInUnits(instance, anchors);
  const claimed = curve.at(-1)?.gain ?? 0;
  if (claimed !== gain) throw new Error(`A full peel gives a gain of ${gain}, not ${claimed}.`);
  return {
    anchors: [...anchors],
    gain: gain / unitsPerValue,
    headCount,
    cost: cost / unitsPerCost,
    curve: curve.map((totals) => totals.gain / unitsPerValue),
    headCurve: curve.map((totals) => totals.headCount),
    costCurve: curve.map((totals) => totals.cost / unitsPerCost),
  };
}

/** Scores a list and each of its prefixes. A repeated anchor counts where it first stands. */
export function toSolution(setting: Setting, anchors: readonly Vertex[]): Solution {
  const selection = finish(Selection.build(toInstance(setting), new Set(anchors)));
  return finish(verifiedSolution(selection.instance, selection.anchors, selection.curve));
}
