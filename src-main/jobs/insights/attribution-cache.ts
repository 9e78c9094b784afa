import type { Graph, Vertex } from '../../../src-shared/graph';
import { Attribution } from '../../engine/analysis/attribution';
import type { Problem } from '../../engine/problem/problem';

/** A run's screen asks about its whole list, a prefix, and the list up to the chosen anchor. */
const LISTS_KEPT = 3;

/** Saves the full peel that each question about one list, or a prefix of it, would repeat. */
export class AttributionCache {
  /** The latest used first. They go when their graph is unloaded. */
  private readonly recent = new WeakMap<Graph, Attribution[]>();

  get(problem: Problem, anchors: readonly Vertex[]): Attribution {
    const recent = this.recent.get(problem.graph) ?? [];
    const covering = recent
      .filter((known) => known.problem.campaign === problem.campaign)
      .filter((known) => anchors.every((anchor, index) => anchor === known.anchors[index]))
      .sort((a, b) => a.anchors.length - b.anchors.length);
    const shortest = covering.at(0) ?? new Attribution(problem, anchors);
    const found =
      shortest.anchors.length === anchors.length ? shortest : shortest.prefix(anchors.length);
    const latestFirst = new Set([found, ...covering.toReversed(), ...recent]);
    this.recent.set(problem.graph, [...latestFirst].slice(0, LISTS_KEPT));
    return found;
  }
}
