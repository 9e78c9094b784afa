/** The analyses by their definitions, each step a plain peel. Tests hold the fast ones to these. */
import type { Vertex } from '../../../src-shared/graph';
import type { Problem } from '../problem/problem';
import { plainCoreness } from '../problem/verifier';

/** The anchors and their followers, ascending. */
export function plainRaised({ graph, coreness }: Problem, anchors: readonly Vertex[]): Vertex[] {
  return plainCoreness(graph, anchors).flatMap((after, v) => (after > coreness[v] ? [v] : []));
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

export function plainValue({ campaign }: Problem, vertices: readonly Vertex[]): number {
  return vertices.reduce((sum, v) => sum + (campaign.values?.[v] ?? 1), 0);
}

/** Every way in which the anchors can answer, with its chance. */
export function plainOutcomes(
  anchors: readonly Vertex[],
  rates: readonly number[],
): { accepted: Vertex[]; chance: number }[] {
  if (anchors.length === 0) return [{ accepted: [], chance: 1 }];
  return plainOutcomes(anchors.slice(1), rates.slice(1)).flatMap(({ accepted, chance }) => [
    { accepted: [anchors[0], ...accepted], chance: chance * rates[0] },
    { accepted, chance: chance * (1 - rates[0]) },
  ]);
}
