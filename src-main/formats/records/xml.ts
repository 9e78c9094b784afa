import { SaxesParser } from 'saxes';
import { InputError } from '../../../src-shared/errors';
import { checkLimit, checkNesting, LIMITS } from '../basics/limits';
import { errorAt } from '../basics/messages';
import type { ByteStream } from '../bytes/byte-stream';

export interface XmlElement {
  /** Without its namespace prefix. */
  name: string;
  attributes: Partial<Record<string, string>>;
  parent: XmlElement | undefined;
  line: number;
  /** The text directly inside an element that has no children; complete once it closes. */
  text: string;
}

export interface XmlVisitor {
  open?(element: XmlElement): void;
  close?(element: XmlElement): void;
}

/** Control characters break XML 1.0, but many tools write whatever a label holds. */
const HARMLESS =
  /^(disallowed character\.|malformed character entity|an XML declaration must be at)/;

export async function readXml(text: ByteStream, visitor: XmlVisitor): Promise<void> {
  const steps = xmlSteps(text, visitor);
  while (!(await steps.next()).done);
}

/** Visits the elements, pausing after each chunk. The parser knows only XML's own five entities. */
export async function* xmlSteps(text: ByteStream, visitor: XmlVisitor): AsyncGenerator<void> {
  const parser = new SaxesParser();
  let current: XmlElement | undefined;
  let isLeaf = false;
  let depth = 0;
  let bytesSinceTag = 0;
  let hasEnded = false;

  parser.on('opentag', ({ name, attributes }) => {
    const { line } = parser;
    checkNesting(++depth, line);
    const ownName = name.slice(name.indexOf(':') + 1);
    current = { name: ownName, attributes, parent: current, line, text: '' };
    isLeaf = true;
    bytesSinceTag = 0;
    visitor.open?.(current);
  });
  parser.on('closetag', () => {
    if (current) visitor.close?.(current);
    current = current?.parent;
    isLeaf = false;
    depth--;
  });
  const addText = (part: string): void => {
    if (current && isLeaf) current.text += part;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    const problem = message.replace(/^\d+:\d+: /, '');
    if (!HARMLESS.test(problem)) throw malformed(parser, problem, hasEnded);
  });

  const decoder = new TextDecoder();
  for await (const chunk of text) {
    bytesSinceTag += chunk.length;
    parser.write(decoder.decode(chunk, { stream: true }));
    checkLimit(`The tag or text at line ${parser.line}`, bytesSinceTag, LIMITS.lineBytes, 'bytes');
    yield;
  }
  hasEnded = true;
  parser.close();
}

function malformed({ line, column }: SaxesParser, problem: string, hasEnded: boolean): InputError {
  const detail = problem.slice(0, 80).replace(/\.$/, '');
  if (hasEnded) {
    return errorAt(
      line,
      `the XML ends too early (${detail}). It is cut off, or has a bare & or quote.`,
    );
  }
  const cure = problem.includes('entity') ? ' Entities are not expanded; write & as &amp;.' : '';
  return new InputError(`Line ${line}, column ${column}: the XML is malformed (${detail}).${cure}`);
}
