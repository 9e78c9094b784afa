import type { Graph, Vertex } from '../../../src-shared/graph';
import { Attribution } from '../../engine/analysis/attribution';
import type { Setting } from '../../engine/problem';

/** A run's screen asks about its whole list and about one prefix at the same time. */
const LISTS_KEPT = 2;

/** Saves the full peel that each question about the same list would otherwise repeat. */
export class AttributionCache {
  /** The latest used first. They go when their graph is unloaded. */
  private readonly recent = new WeakMap<Graph, Attribution[]>();

  get(setting: Setting, anchors: readonly Vertex[]): Attribution {
    const recent = this.recent.get(setting.graph) ?? [];
    const isSame = (known: Attribution): boolean =>
      known.setting.campaign === setting.campaign &&
      known.anchors.length === anchors.length &&
      known.anchors.every((anchor, index) => anchor === anchors[index]);
    const attribution = recent.find(isSame) ?? new Attribution(setting, anchors);
    const others = recent.filter((known) => known !== attribution);
    this.recent.set(setting.graph, [attribution, ...others].slice(0, LISTS_KEPT));
    return attribution;
  }
}
