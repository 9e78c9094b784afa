import type { Page } from '../../../src-shared/api/common';
import type { Vertex } from '../../../src-shared/graph';
import { findVertex, idOf, type Network, type VertexIds } from '../../../src-shared/network';
import { labelsOf } from './member';

export interface Query {
  query: string;
  offset: number;
  limit: number;
}

/** Built at the first search, and gone with the ids or labels that they index. */
const searches = new WeakMap<VertexIds, TextSearch>();

const TEXTS_PER_BLOCK = 50_000;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;

/** How well a text matches; higher is better. */
const MATCH = { none: 0, inside: 1, wordStart: 2, start: 3, whole: 4, exactId: 5 } as const;

interface Block {
  /** Every line stands between two line feeds. */
  lines: string;
  /** Where each line starts, and where one more would. */
  starts: Int32Array;
}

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
  if (exact !== undefined) matches[exact] = MATCH.exactId;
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
  for (let match: number = MATCH.exactId; match > MATCH.none; match--) {
    for (let i = 0; i < candidates.length; i++) {
      if (matches[candidates[i]] === match) found[count++] = candidates[i];
    }
  }
  return found.subarray(0, count);
}

/**
 * Finds text in a list of millions, whatever its letter case and accents. The texts are folded once
 * into long strings, a line each, so that a search is a few calls of the runtime's own `indexOf`.
 */
class TextSearch {
  private readonly blocks: Block[] = [];

  constructor(all: VertexIds) {
    for (let first = 0; first < all.length; first += TEXTS_PER_BLOCK) {
      const length = Math.min(TEXTS_PER_BLOCK, all.length - first);
      const texts = Array.from({ length }, (_, index) => oneLine(idOf(all, first + index)));
      const lines = fold(`\n${texts.join('\n')}\n`);
      const starts = new Int32Array(length + 1).fill(1);
      for (let i = 1; i <= length; i++) starts[i] = lines.indexOf('\n', starts[i - 1]) + 1;
      this.blocks.push({ lines, starts });
    }
  }

  /** Raises each text's entry in `matches` to how well it matches. */
  rate(query: string, matches: Uint8Array): void {
    const sought = fold(oneLine(query));
    if (sought === '') return;
    this.blocks.forEach(({ lines, starts }, block) => {
      let line = 0;
      for (let at = lines.indexOf(sought); at >= 0; at = lines.indexOf(sought, at + 1)) {
        while (starts[line + 1] <= at) line++;
        const index = block * TEXTS_PER_BLOCK + line;
        matches[index] = Math.max(matches[index], matchAt(lines, at, sought.length));
      }
    });
  }
}

function matchAt(lines: string, at: number, length: number): number {
  if (lines[at - 1] === '\n') return lines[at + length] === '\n' ? MATCH.whole : MATCH.start;
  return WORD_CHARACTER.test(lines[at - 1]) ? MATCH.inside : MATCH.wordStart;
}

function oneLine(text: string): string {
  return text.includes('\n') ? text.replaceAll('\n', ' ') : text;
}

/** Lower case spells sigma by its place in the word, which a query does not know yet. */
function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ς', 'σ');
}
