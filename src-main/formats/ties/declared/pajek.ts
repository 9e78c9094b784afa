/** Pajek networks (.net) and projects (.paj): sections that each start with a line such as `*Edges`. */
import { InputError } from '../../../../src-shared/errors';
import { numberOf } from '../../../../src-shared/numbers';
import type { NetworkBuilder, Reader } from '../../graph/network-builder';
import { errorAt, FIRST_GRAPH_NOTE, quote } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { forEachLine } from '../../bytes/lines';
import { isNumber } from '../../basics/cells';
import { PajekVertices, wordsIn } from './pajek-vertices';

type LineReader = (words: string[], line: number) => void;

const IGNORE: LineReader = () => undefined;

export const readPajek: Reader = async (text, builder, reading) => {
  const parser = new PajekParser(builder, reading);
  await parser.end(await forEachLine(text, parser.take.bind(parser)));
};

class PajekParser {
  private vertices: PajekVertices | undefined;
  private readLine: LineReader | undefined;
  /** What a `*Vertices` line belongs to: the network, a column of values, or neither. */
  private part: 'network' | 'other' | { column: string } = 'network';
  private hasEdgeSection = false;
  private isPastFirstNetwork = false;
  private matrixEntriesLeft = 0;

  constructor(
    private readonly builder: NetworkBuilder,
    private readonly reading: Reading,
  ) {}

  take(text: string, line: number): void {
    if (/^(%|#|\/\*)/.test(text)) return;
    if (text[0] === '*') this.startSection(text, line);
    else if (this.readLine) this.readLine(wordsIn(text), line);
    else throw errorAt(line, `${quote(text)} comes before any *Vertices line.`);
  }

  async end(lastLine: number): Promise<void> {
    const { vertices } = this;
    this.checkMatrixIsWhole(lastLine);
    if (!vertices) throw new InputError('This is no Pajek network: it has no *Vertices line.');
    if (!this.hasEdgeSection) {
      throw errorAt(
        lastLine,
        'the file ends before any *Edges or *Arcs. It is cut off, or is not a network.',
      );
    }
    await vertices.addTheRest();
  }

  private startSection(text: string, line: number): void {
    this.checkMatrixIsWhole(line);
    const [keyword = '', ...rest] = wordsIn(text.slice(1));
    const section = keyword.toLowerCase();
    this.readLine = IGNORE;
    if (section === 'network') {
      this.part = 'network';
      if (this.vertices) this.leaveFirstNetwork();
    } else if (section === 'partition' || section === 'vector') {
      this.part = { column: rest.join(' ').replace(/\.(clu|vec)$/i, '') || section };
    } else if (/^(permutation|cluster|hierarchy|description)$/.test(section)) {
      if (section !== 'description') this.part = 'other';
    } else if (section === 'vertices' || section === 'nodes') {
      this.startVertices(rest, line);
    } else if (/^((edges|arcs)(list)?|links|matrix)$/.test(section)) {
      if (!this.isPastFirstNetwork) this.startEdges(section);
    } else {
      throw errorAt(line, `${quote(`*${keyword}`)} is no section of a Pajek network.`);
    }
  }

  private leaveFirstNetwork(): void {
    this.reading.notes.add(FIRST_GRAPH_NOTE);
    this.isPastFirstNetwork = true;
  }

  private startVertices(words: string[], line: number): void {
    const { part, vertices } = this;
    if (this.isPastFirstNetwork || part === 'other') return;
    const [count, firstMode] = [0, 1].map((at) =>
      /^\d{1,15}$/.test(words[at] ?? '') ? Number(words[at]) : undefined,
    );
    if (part !== 'network') {
      if (vertices && count === vertices.count) this.readLine = vertices.columnReader(part.column);
    } else if (vertices) {
      this.leaveFirstNetwork();
    } else {
      if (words.length > 0 && count === undefined)
        throw errorAt(line, '*Vertices must be followed by their number.');
      this.vertices = new PajekVertices(this.builder, count, firstMode);
      this.readLine = this.vertices.declare.bind(this.vertices);
    }
  }

  private startEdges(section: string): void {
    const { builder, reading } = this;
    const vertices = (this.vertices ??= new PajekVertices(builder));
    const isDirected = section.startsWith('arcs');
    this.hasEdgeSection = true;
    if (section === 'matrix') return this.startMatrix(vertices);
    this.readLine = (written, line) => {
      // In a network of several relations, a line may start with the number of its own.
      const words = /^\d+ ?:/.test(written.slice(0, 2).join(' '))
        ? wordsIn(written.join(' ').replace(/^\d+ ?:/, ''))
        : written;
      const source = vertices.find(words[0], line);
      reading.directionIgnored ||= isDirected;
      if (section.endsWith('list')) {
        // A minus sign marks a negative tie.
        for (const word of words.slice(1))
          builder.connect(source, vertices.find(word.replace(/^-(?=\d)/, ''), line));
        return;
      }
      if (words.length < 2) throw errorAt(line, `${quote(words[0])} lacks one end of an edge.`);
      const target = vertices.find(words[1], line);
      if (vertices.isOfSecondMode(source)) builder.connect(target, source);
      else builder.connect(source, target);
      reading.weightsIgnored ||= isNumber(words.at(2) ?? '') && numberOf(words[2]) !== 1;
    };
  }

  /** Rows may wrap. A two-mode matrix has the first mode's rows and the second's columns. */
  private startMatrix(vertices: PajekVertices): void {
    const { builder, reading } = this;
    const { count = 0, firstMode = 0 } = vertices;
    const columns = count - firstMode;
    const entries = (this.matrixEntriesLeft = Math.max(0, (firstMode || count) * columns));
    if (firstMode === 0) builder.mirroring = 'expected';
    this.readLine = (words, line) => {
      for (const word of words) {
        const index = entries - this.matrixEntriesLeft--;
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

  private checkMatrixIsWhole(line: number): void {
    if (this.matrixEntriesLeft === 0) return;
    throw errorAt(
      line,
      `the matrix lacks ${this.matrixEntriesLeft} of its entries. It is cut off.`,
    );
  }
}
