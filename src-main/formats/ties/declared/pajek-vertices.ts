import { range } from 'es-toolkit';
import type { Slot } from '../../basics/id-table';
import type { NetworkBuilder } from '../../graph/network-builder';
import { errorAt, quote } from '../../basics/messages';
import { isNumber } from '../../basics/cells';

const WORD = /"(.*?)(?<!\\)"(?=\s|$)|"([^"]*)"?|\S+/g;
const LONGEST_QUOTED_LINE = 20_000;
const NUMBER = /^\d{1,15}$/;
const SHAPE = /^(ellipse|box|diamond|triangle|cross|empty|house|man|woman)$/i;
const COORDINATES = ['x', 'y', 'z'];
const MOST_LABELS = 5_000_000;

/** Words are set apart by blanks, except within quotes. */
export function wordsIn(text: string): string[] {
  if (!text.includes('"')) return text.trim().split(/\s+/);
  return [...text.slice(0, LONGEST_QUOTED_LINE).matchAll(WORD)].map((match) => {
    const [word, quoted, unclosed] = match as (string | undefined)[];
    return (quoted?.replaceAll('\\"', '"') ?? unclosed ?? word ?? '').trim();
  });
}

/** A Pajek network's vertices: numbers up to a count, of which any may have a line of details. */
export class PajekVertices {
  private declaredCount = 0;
  /** Made only for a file whose edges name their ends by label. */
  private slotsByLabel: Map<string, Slot> | undefined;

  constructor(
    private readonly builder: NetworkBuilder,
    readonly count?: number,
    /** In a two-mode network, how many of the vertices are of the first kind. */
    readonly firstMode?: number,
  ) {}

  /** The number, a label, up to three coordinates, a shape, and then names with their values. */
  declare([number, label = '', ...details]: string[], line: number): void {
    if (!NUMBER.test(number))
      throw errorAt(line, `a vertex starts with its number, not with ${quote(number)}.`);
    const { attributes, ids } = this.builder;
    const slot = ids.slotOfNumber(Number(number));
    this.declaredCount = ids.size;
    attributes.set(slot, 'label', label);
    let at = 0;
    for (; at < COORDINATES.length && isNumber(details.at(at) ?? ''); at++)
      attributes.set(slot, COORDINATES[at], details[at]);
    if (SHAPE.test(details.at(at) ?? '')) attributes.set(slot, 'shape', details[at++]);
    for (; at + 1 < details.length; at += 2) {
      if (/^[\p{L}_]/u.test(details[at])) attributes.set(slot, details[at], details[at + 1]);
    }
  }

  /** The end of an edge. */
  find(word: string, line: number): Slot {
    const { ids } = this.builder;
    if (!NUMBER.test(word)) return this.findByLabel(word, line);
    const number = Number(word);
    if (number <= (this.count ?? Infinity) || ids.hasNumber(number))
      return ids.slotOfNumber(number);
    throw errorAt(
      line,
      `there is no vertex ${number}: *Vertices says that there are ${this.count}.`,
    );
  }

  isOfSecondMode(slot: Slot): boolean {
    return Boolean(this.firstMode) && this.builder.ids.numbers[slot] > (this.firstMode ?? 0);
  }

  at(index: number): Slot {
    return this.builder.ids.slotOfNumber(this.firstNumber + index);
  }

  /** Reads a partition or a vector: one value for each vertex in turn. */
  columnReader(name: string): (words: string[]) => void {
    let index = 0;
    return ([value]) => {
      if (index < (this.count ?? 0)) this.builder.attributes.set(this.at(index++), name, value);
    };
  }

  /** Adds the vertices that were counted and never mentioned. */
  async addTheRest(): Promise<void> {
    const { count = 0, firstNumber } = this;
    if (this.declaredCount < count)
      await this.builder.addCounted(count, (index) => String(firstNumber + index));
  }

  /** Pajek counts from 1, but some tools that write its format count from 0. */
  private get firstNumber(): number {
    return this.builder.ids.hasNumber(0) ? 0 : 1;
  }

  private findByLabel(label: string, line: number): Slot {
    const { attributes } = this.builder;
    const count = Math.min(this.declaredCount, MOST_LABELS);
    this.slotsByLabel ??= new Map(
      range(count).map((slot) => [attributes.get(slot, 'label'), slot]),
    );
    const slot = label === '' ? undefined : this.slotsByLabel.get(label);
    if (slot === undefined)
      throw errorAt(line, `${quote(label)} is neither the number nor the label of a vertex.`);
    return slot;
  }
}
