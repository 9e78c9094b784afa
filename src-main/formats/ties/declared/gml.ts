import { decodeHTMLStrict } from 'entities/decode';
import { InputError } from '../../../../src-shared/errors';
import type { ByteStream } from '../../bytes/byte-stream';
import { countLineEnds } from '../../bytes/lines';
import type { Reader } from '../../graph/network-builder';
import { checkNesting, LIMITS } from '../../basics/limits';
import { errorAt, FIRST_GRAPH_NOTE, quote } from '../../basics/messages';

/** A bracketed list of keys and values. Only a node's and an edge's values are kept. */
interface List {
  key: string;
  line: number;
  values?: Map<string, string>;
}

const KEY = /^[\p{L}_]/u;

type GmlToken = '[' | ']' | 'word' | 'string';
type GmlVisitor = (token: GmlToken, text: string, line: number) => void;

/** Blanks, a comment, a bracket, a string or a word; the last two may be unfinished. */
const TOKEN = /\s+|#[^\n]*|[[\]]|"[^"]*"?|[^\s[\]"]+/y;
/** GML has no escapes, yet some tools write \". That reading must end where a string can. */
const WITH_ESCAPES = /^"((?:[^"\\\n]|\\.)*)"(?=[\s\]])/;
const LONGEST_WITH_ESCAPES = 10_000;

export const readGml: Reader = async (text, builder, reading) => {
  const open: List[] = [];
  /** The key whose value comes next. */
  let pendingKey: string | undefined;
  let graphCount = 0;

  function take(token: GmlToken, text: string, line: number): void {
    const key = pendingKey;
    pendingKey = undefined;
    if (key !== undefined) {
      if (token === ']') throw errorAt(line, `the key ${quote(key)} has no value.`);
      if (token === '[') openList(key.toLowerCase(), line);
      else setValue(key, text.trim());
    } else if (token === 'word' && KEY.test(text)) {
      pendingKey = text;
    } else if (token === ']' && open.length > 0) {
      closeList();
    } else {
      throw errorAt(line, `${quote(text)} stands where GML needs a key.`);
    }
  }

  function end(lastLine: number): void {
    const unclosed = open.at(-1);
    if (unclosed) {
      throw errorAt(
        lastLine,
        `the ${quote(unclosed.key)} of line ${unclosed.line} never closes. The file is cut off, or lacks a ].`,
      );
    }
    if (graphCount === 0) throw new InputError('This is not GML: it has no "graph [".');
  }

  function openList(key: string, line: number): void {
    if (open.length === 0 && key === 'graph' && ++graphCount > 1)
      reading.notes.add(FIRST_GRAPH_NOTE);
    const isElement = key === 'node' || key === 'edge';
    const outer = open.at(-1);
    if (isElement && (!outer || outer.values)) {
      throw errorAt(
        line,
        `this ${key} is not directly inside the graph. A bracket above it is wrong.`,
      );
    }
    const isKept = isElement && outer?.key === 'graph' && graphCount === 1;
    checkNesting(open.push({ key, line, values: isKept ? new Map() : undefined }), line);
  }

  function setValue(key: string, value: string): void {
    const list = open.at(-1);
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
      open.at(-2)?.values?.set('label', value);
    } else if (list?.key === 'graph' && key === 'directed') {
      reading.directionIgnored ||= value === '1';
    }
  }

  function closeList(): void {
    const list = open.pop();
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

  end(await forEachGmlToken(text, take));
};

/** Visits the tokens of a GML file, which need not have any line ends. Resolves to its last line. */
async function forEachGmlToken(text: ByteStream, visit: GmlVisitor): Promise<number> {
  const decoder = new TextDecoder();
  let line = 1;
  let rest = '';

  /** Leaves in `rest` the tokens that reach past `end`, as more of them may be yet to come. */
  function scan(source: string, end: number): void {
    let at = 0;
    while (at < end) {
      TOKEN.lastIndex = at;
      let token = TOKEN.exec(source)?.[0] ?? '';
      const escaped =
        token.endsWith('\\"') && WITH_ESCAPES.exec(source.slice(at, at + LONGEST_WITH_ESCAPES));
      if (escaped) [token] = escaped;
      if (at + token.length > end) break;
      at += token.length;
      if (token[0] === '"') {
        const content = escaped ? escaped[1].replace(/\\(["\\])/g, '$1') : token.slice(1, -1);
        visit('string', content.includes('&') ? decodeHTMLStrict(content) : content, line);
      } else if (token === '[' || token === ']') {
        visit(token, token, line);
      } else if (!/^[\s#]/.test(token)) {
        visit('word', token, line);
      }
      line += countLineEnds(token);
    }
    rest = source.slice(at);
  }

  for await (const chunk of text) {
    const source = rest + decoder.decode(chunk, { stream: true });
    scan(source, source.length - LONGEST_WITH_ESCAPES);
    if (rest.length > LIMITS.lineBytes)
      throw errorAt(line, 'a value never ends. Is a quote missing?');
  }
  scan(`${rest}\n`, rest.length);
  if (rest.startsWith('"'))
    throw errorAt(line, 'a quote opens and never closes. The file is cut off or malformed.');
  return line;
}
