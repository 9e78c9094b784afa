import { InputError } from '../../../../src-shared/errors';
import type { NetworkBuilder, Reader } from '../../graph/network-builder';
import { checkNesting, LIMITS } from '../../basics/limits';
import { errorAt, FIRST_GRAPH_NOTE, quote } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { forEachGmlToken, type GmlToken } from '../../records/gml-tokens';

/** A bracketed list of keys and values. Only a node's and an edge's values are kept. */
interface List {
  key: string;
  line: number;
  values?: Map<string, string>;
}

const KEY = /^[\p{L}_]/u;

export const readGml: Reader = async (text, builder, reading) => {
  const parser = new GmlParser(builder, reading);
  parser.end(await forEachGmlToken(text, parser.take.bind(parser)));
};

class GmlParser {
  private readonly open: List[] = [];
  /** The key whose value comes next. */
  private key: string | undefined;
  private graphCount = 0;

  constructor(
    private readonly builder: NetworkBuilder,
    private readonly reading: Reading,
  ) {}

  take(token: GmlToken, text: string, line: number): void {
    const { key } = this;
    this.key = undefined;
    if (key !== undefined) {
      if (token === ']') throw errorAt(line, `the key ${quote(key)} has no value.`);
      if (token === '[') this.openList(key.toLowerCase(), line);
      else this.setValue(key, text.trim());
    } else if (token === 'word' && KEY.test(text)) {
      this.key = text;
    } else if (token === ']' && this.open.length > 0) {
      this.closeList();
    } else {
      throw errorAt(line, `${quote(text)} stands where GML needs a key.`);
    }
  }

  end(lastLine: number): void {
    const unclosed = this.open.at(-1);
    if (unclosed) {
      throw errorAt(
        lastLine,
        `the ${quote(unclosed.key)} of line ${unclosed.line} never closes. The file is cut off, or lacks a ].`,
      );
    }
    if (this.graphCount === 0) throw new InputError('This is not GML: it has no "graph [".');
  }

  private openList(key: string, line: number): void {
    const { open } = this;
    if (open.length === 0 && key === 'graph' && ++this.graphCount > 1)
      this.reading.notes.add(FIRST_GRAPH_NOTE);
    const isElement = key === 'node' || key === 'edge';
    const outer = open.at(-1);
    if (isElement && (!outer || outer.values)) {
      throw errorAt(
        line,
        `this ${key} is not directly inside the graph. A bracket above it is wrong.`,
      );
    }
    const isKept = isElement && outer?.key === 'graph' && this.graphCount === 1;
    checkNesting(open.push({ key, line, values: isKept ? new Map() : undefined }), line);
  }

  private setValue(key: string, value: string): void {
    const list = this.open.at(-1);
    if (list?.values) {
      const name = /^(id|source|target)$/i.test(key) ? key.toLowerCase() : key;
      const earlier = list.values.get(name);
      // NetworkX writes a list as one key for each item.
      const isItem =
        earlier !== undefined &&
        list.key === 'node' &&
        name !== 'id' &&
        earlier.length < LIMITS.quotedCellLength;
      if (isItem) list.values.set(name, `${earlier}, ${value}`);
      else if (earlier === undefined && list.values.size <= LIMITS.columns)
        list.values.set(name, value);
    } else if (list?.key === 'labelgraphics' && key === 'text') {
      this.open.at(-2)?.values?.set('label', value);
    } else if (list?.key === 'graph' && key === 'directed') {
      this.reading.directionIgnored ||= value === '1';
    }
  }

  private closeList(): void {
    const { builder, reading } = this;
    const list = this.open.pop();
    if (!list?.values) return;
    const { values } = list;
    const required = (key: string): string => {
      const value = values.get(key);
      if (!value) throw errorAt(list.line, `this ${list.key} has no ${key}.`);
      return value;
    };
    if (list.key === 'edge') {
      builder.addEdge(required('source'), required('target'));
      reading.weightsIgnored ||= values.has('weight') || values.has('value');
      reading.directionIgnored ||= values.get('directed') === '1';
      return;
    }
    const slot = builder.addVertex(required('id'));
    for (const [name, value] of values)
      if (name !== 'id') builder.attributes.set(slot, name, value);
  }
}
