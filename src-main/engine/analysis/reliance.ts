/** Whom each anchor of a list holds up, and so whom a call to them can reach through the network. */
import type { Vertex } from '../../../src-shared/graph';
import type { Attribution } from './attribution';
import { Needs } from './needs';

/** Those who cannot do without the anchor. Where it may leave, that takes in all who would then fall. */
export function heldUpBy(attribution: Attribution, anchor: Vertex, mayLeave: boolean): Int32Array {
  return (mayLeave ? attribution.ifLeaves(anchor) : attribution).followersOf(anchor);
}

/** For each follower, the anchors that it needs, in the order of the list. It needs none if any would do. */
export function relianceOf(
  attribution: Attribution,
  mayLeave: (anchor: Vertex) => boolean,
): Map<Vertex, readonly Vertex[]> {
  const needs = new Needs(attribution.problem.graph.vertexCount);
  const followers = new Set(attribution.followers);
  for (const anchor of attribution.anchors) {
    const held = [...heldUpBy(attribution, anchor, mayLeave(anchor))];
    needs.add(anchor, held);
    for (const follower of held) followers.add(follower);
  }
  return new Map([...followers].map((follower) => [follower, needs.anchorsOf(follower)]));
}
