/**
 * Finds text in a list of millions, whatever its letter case and accents. The texts are folded once
 * into long strings, a line each, so that a search is a few calls of the runtime's own `indexOf`.
 */
import { idOf, type VertexIds } from '../../../src-shared/vertex-ids';

const TEXTS_PER_BLOCK = 50_000;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;

/** How well a text matches; higher is better. */
export const MATCH = { none: 0, inside: 1, wordStart: 2, start: 3, whole: 4 } as const;

interface Block {
  /** Every line stands between two line feeds. */
  lines: string;
  /** Where each line starts, and where one more would. */
  starts: Int32Array;
}

export class TextSearch {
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
