/** The analyses by their definitions, each step a plain peel. Tests hold the fast ones to these. */
import { neighborsOf, type Vertex } from '../../src-shared/graph';
import type { Problem, UncertainProblem } from '../../src-main/engine/problem/problem';
import {
  plainCoreness,
  plainCounts,
  plainScenarioGain,
  plainTies,
} from '../../src-main/engine/problem/verifier';

/** The anchors and followers that count, ascending. */
export function plainRaised(
  { graph, coreness, campaign }: Problem,
  anchors: readonly Vertex[],
): Vertex[] {
  return plainCoreness(graph, anchors).flatMap((after, v) =>
    plainCounts(campaign.core, coreness[v], after) ? [v] : [],
  );
}

/** Who counts toward the gain with the anchor and not without it; the anchor may be one. */
export function plainLostWithout(
  problem: Problem,
  anchors: readonly Vertex[],
  anchor: Vertex,
): Vertex[] {
  const others = anchors.filter((other) => other !== anchor);
  const left = new Set(plainRaised(problem, others));
  return plainRaised(problem, [...others, anchor]).filter((v) => !left.has(v));
}

/** For each k or the campaign's alone, the list's k-core is peeled in rounds with the anchor let go. A round is a wave. */
export function plainWaves(
  { graph, campaign }: Problem,
  anchors: readonly Vertex[],
  anchor: Vertex,
): Vertex[][] {
  const after = plainCoreness(graph, anchors);
  const mayLeave = (v: Vertex): boolean => v === anchor || !anchors.includes(v);
  const rounds: Vertex[][] = [];
  const levels = new Set(after.filter((_, v) => !anchors.includes(v)));
  for (const k of campaign.core === null ? levels : [campaign.core]) {
    const core = new Set([...after.keys()].filter((v) => after[v] >= k));
    const isShort = (v: Vertex): boolean =>
      mayLeave(v) && neighborsOf(graph, v).filter((u) => core.has(u)).length < k;
    for (let round = 0, leaving; (leaving = [...core].filter(isShort)).length > 0; round++) {
      rounds[round] = [...(rounds[round] ?? []), ...leaving].sort((a, b) => a - b);
      for (const v of leaving) core.delete(v);
    }
  }
  // The anchor itself is the first to leave.
  return rounds.slice(1);
}

/** In the order of the list. */
export function plainPartners(
  problem: Problem,
  anchors: readonly Vertex[],
  anchor: Vertex,
): Vertex[] {
  const followersOf = (one: Vertex): Vertex[] =>
    plainLostWithout(problem, anchors, one).filter((v) => !anchors.includes(v));
  const own = new Set(followersOf(anchor));
  return anchors.filter((other) => other !== anchor && followersOf(other).some((v) => own.has(v)));
}

export function plainValue({ campaign }: Problem, vertices: readonly Vertex[]): number {
  return vertices.reduce((sum, v) => sum + (campaign.values?.[v] ?? 1), 0);
}

/** Every way in which some of the items can be picked, each at its own rate, with the chance of that. */
export function plainSubsets<Item>(
  items: readonly Item[],
  rateOf: (item: Item) => number,
): { picked: Item[]; chance: number }[] {
  if (items.length === 0) return [{ picked: [], chance: 1 }];
  const rate = rateOf(items[0]);
  return plainSubsets(items.slice(1), rateOf)
    .flatMap(({ picked, chance }) => [
      { picked: [items[0], ...picked], chance: chance * rate },
      { picked, chance: chance * (1 - rate) },
    ])
    .filter(({ chance }) => chance > 0);
}

type GainOf = ReturnType<typeof plainScenarioGain>;

/** What `measure` gives in every scenario that there is, with its chance. Only for a dozen ties or so. */
export function plainDistribution(
  problem: UncertainProblem,
  anchors: readonly Vertex[],
  measure = (gainOf: GainOf, accepted: Vertex[]): number => gainOf(accepted),
): { value: number; chance: number }[] {
  const { rates, leaveChances, drift } = problem.uncertainty;
  const answers = plainSubsets(anchors, (anchor) => rates[anchor]);
  const departures = plainSubsets([...rates.keys()], (v) => leaveChances?.[v] ?? 0);
  return plainSubsets(plainTies(problem.graph), () => 1 - drift).flatMap((ties) =>
    departures.flatMap((leavers) => {
      const gainOf = plainScenarioGain(problem, ties.picked, new Set(leavers.picked));
      return answers.map(({ picked, chance }) => ({
        value: measure(gainOf, picked),
        chance: chance * ties.chance * leavers.chance,
      }));
    }),
  );
}
