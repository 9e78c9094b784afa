import type { Page } from '../../../src-shared/api/common';
import type { Vertex } from '../../../src-shared/graph';
import type { Network } from '../../../src-shared/network';
import { findVertex, type VertexIds } from '../../../src-shared/vertex-ids';
import { labelsOf } from './member';
import { MATCH, TextSearch } from './text-search';

const EXACT_ID = MATCH.whole + 1;

export interface Query {
  query: string;
  offset: number;
  limit: number;
}

/** Built at the first search, and gone with the ids or labels that they index. */
const searches = new WeakMap<VertexIds, TextSearch>();

/** A page of the candidates whose id or label matches, in their order. Unless that is to be kept, the best come first. */
export function searchMembers(
  network: Network,
  candidates: Int32Array,
  { query, offset, limit }: Query,
  { keepOrder = false } = {},
): Page<Vertex> {
  let found = candidates;
  if (query.trim() !== '') {
    const matches = rate(network, query);
    found = keepOrder ? found.filter((v) => matches[v] > MATCH.none) : bestFirst(found, matches);
  }
  return { total: found.length, rows: [...found.subarray(offset, offset + limit)] };
}

function rate(network: Network, query: string): Uint8Array {
  const matches = new Uint8Array(network.graph.vertexCount);
  for (const texts of [network.ids, labelsOf(network)]) {
    if (texts) searchOf(texts).rate(query.trim(), matches);
  }
  const exact = findVertex(network.ids, query.trim());
  if (exact !== undefined) matches[exact] = EXACT_ID;
  return matches;
}

function searchOf(texts: VertexIds): TextSearch {
  const search = searches.get(texts) ?? new TextSearch(texts);
  searches.set(texts, search);
  return search;
}

function bestFirst(candidates: Int32Array, matches: Uint8Array): Int32Array {
  const found = new Int32Array(candidates.length);
  let count = 0;
  for (let match = EXACT_ID; match > MATCH.none; match--) {
    for (let i = 0; i < candidates.length; i++) {
      if (matches[candidates[i]] === match) found[count++] = candidates[i];
    }
  }
  return found.subarray(0, count);
}
