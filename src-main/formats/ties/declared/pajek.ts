/** Pajek networks (.net) and projects (.paj): sections that each start with a line such as `*Edges`. */
import { range } from 'es-toolkit';
import { InputError } from '../../../../src-shared/errors';
import { numberOf } from '../../../../src-shared/numbers';
import type { Slot } from '../../basics/id-table';
import type { NetworkBuilder, Reader } from '../../graph/network-builder';
import { errorAt, FIRST_GRAPH_NOTE, quote } from '../../basics/messages';
import { forEachLine } from '../../bytes/lines';
import { isNumber } from '../../basics/cells';

type LineReader = (words: string[], line: number) => void;

const IGNORE: LineReader = () => undefined;

const WORD = /"(.*?)(?<!\\)"(?=\s|$)|"([^"]*)"?|\S+/g;
const LONGEST_QUOTED_LINE = 20_000;
const NUMBER = /^\d{1,15}$/;
const SHAPE = /^(ellipse|box|diamond|triangle|cross|empty|house|man|woman)$/i;
const COORDINATES = ['x', 'y', 'z'];
const MOST_LABELS = 5_000_000;

export const readPajek: Reader = async (text, builder, reading) => {
  let vertices: PajekVertices | undefined;
  let readLine: LineReader | undefined;
  /** What a `*Vertices` line belongs to: the network, a column of values, or neither. */
  let part: 'network' | 'other' | { column: string } = 'network';
  let hasEdgeSection = false;
  let isPastFirstNetwork = false;
  let matrixEntriesLeft = 0;

  function take(text: string, line: number): void {
    if (/^(%|#|\/\*)/.test(text)) return;
    if (text[0] === '*') startSection(text, line);
    else if (readLine) readLine(wordsIn(text), line);
    else throw errorAt(line, `${quote(text)} comes before any *Vertices line.`);
  }

  async function end(lastLine: number): Promise<void> {
    checkMatrixIsWhole(lastLine);
    if (!vertices) throw new InputError('This is no Pajek network: it has no *Vertices line.');
    if (!hasEdgeSection) {
      throw errorAt(
        lastLine,
        'the file ends before any *Edges or *Arcs. It is cut off, or is not a network.',
      );
    }
    await vertices.addTheRest();
  }

  function startSection(text: string, line: number): void {
    checkMatrixIsWhole(line);
    const [keyword = '', ...rest] = wordsIn(text.slice(1));
    const section = keyword.toLowerCase();
    readLine = IGNORE;
    if (section === 'network') {
      part = 'network';
      if (vertices) leaveFirstNetwork();
    } else if (section === 'partition' || section === 'vector') {
      part = { column: rest.join(' ').replace(/\.(clu|vec)$/i, '') || section };
    } else if (/^(permutation|cluster|hierarchy|description)$/.test(section)) {
      if (section !== 'description') part = 'other';
    } else if (section === 'vertices' || section === 'nodes') {
      startVertices(rest, line);
    } else if (/^((edges|arcs)(list)?|links|matrix)$/.test(section)) {
      if (!isPastFirstNetwork) startEdges(section);
    } else {
      throw errorAt(line, `${quote(`*${keyword}`)} is no section of a Pajek network.`);
    }
  }

  function leaveFirstNetwork(): void {
    reading.notes.add(FIRST_GRAPH_NOTE);
    isPastFirstNetwork = true;
  }

  function startVertices(words: string[], line: number): void {
    if (isPastFirstNetwork || part === 'other') return;
    const [count, firstMode] = [0, 1].map((at) =>
      NUMBER.test(words[at] ?? '') ? Number(words[at]) : undefined,
    );
    if (part !== 'network') {
      if (vertices && count === vertices.count) readLine = vertices.columnReader(part.column);
    } else if (vertices) {
      leaveFirstNetwork();
    } else {
      if (words.length > 0 && count === undefined)
        throw errorAt(line, '*Vertices must be followed by their number.');
      vertices = new PajekVertices(builder, count, firstMode);
      readLine = vertices.declare.bind(vertices);
    }
  }

  function startEdges(section: string): void {
    const known = (vertices ??= new PajekVertices(builder));
    const isDirected = section.startsWith('arcs');
    hasEdgeSection = true;
    if (section === 'matrix') return startMatrix(known);
    readLine = (written, line) => {
      // In a network of several relations, a line may start with the number of its own.
      const words = /^\d+ ?:/.test(written.slice(0, 2).join(' '))
        ? wordsIn(written.join(' ').replace(/^\d+ ?:/, ''))
        : written;
      const source = known.find(words[0], line);
      reading.directionIgnored ||= isDirected;
      if (section.endsWith('list')) {
        // A minus sign marks a negative tie.
        for (const word of words.slice(1))
          builder.connect(source, known.find(word.replace(/^-(?=\d)/, ''), line));
        return;
      }
      if (words.length < 2) throw errorAt(line, `${quote(words[0])} lacks one end of a tie.`);
      const target = known.find(words[1], line);
      if (known.isOfSecondMode(source)) builder.connect(target, source);
      else builder.connect(source, target);
      reading.weightsIgnored ||= isNumber(words.at(2) ?? '') && numberOf(words[2]) !== 1;
    };
  }

  /** Rows may wrap. A two-mode matrix has the first mode's rows and the second's columns. */
  function startMatrix(vertices: PajekVertices): void {
    const { count = 0, firstMode = 0 } = vertices;
    const columns = count - firstMode;
    const entries = (matrixEntriesLeft = Math.max(0, (firstMode || count) * columns));
    if (firstMode === 0) builder.mirroring = 'expected';
    readLine = (words, line) => {
      for (const word of words) {
        const index = entries - matrixEntriesLeft--;
        if (index === entries) throw errorAt(line, `the matrix has more than ${entries} entries.`);
        if (!isNumber(word)) throw errorAt(line, `the entry ${quote(word)} is not a number.`);
        if (numberOf(word) === 0) continue;
        reading.weightsIgnored ||= numberOf(word) !== 1;
        builder.connect(
          vertices.at(Math.floor(index / columns)),
          vertices.at(firstMode + (index % columns)),
        );
      }
    };
  }

  function checkMatrixIsWhole(line: number): void {
    if (matrixEntriesLeft === 0) return;
    throw errorAt(line, `the matrix lacks ${matrixEntriesLeft} of its entries. It is cut off.`);
  }

  await end(await forEachLine(text, take));
};

/** Words are set apart by blanks, except within quotes. */
function wordsIn(text: string): string[] {
  if (!text.includes('"')) return text.trim().split(/\s+/);
  return [...text.slice(0, LONGEST_QUOTED_LINE).matchAll(WORD)].map((match) => {
    const [word, quoted, unclosed] = match as (string | undefined)[];
    return (quoted?.replaceAll('\\"', '"') ?? unclosed ?? word ?? '').trim();
  });
}

/** A Pajek network's vertices: numbers up to a count, of which any may have a line of details. */
class PajekVertices {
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
      throw errorAt(line, `a member starts with its number, not with ${quote(number)}.`);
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
      `there is no member ${number}: *Vertices says that there are ${this.count}.`,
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
      throw errorAt(line, `${quote(label)} is neither the number nor the label of a member.`);
    return slot;
  }
}
