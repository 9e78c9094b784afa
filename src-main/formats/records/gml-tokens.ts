import { decodeHTMLStrict } from 'entities/decode';
import { LIMITS } from '../basics/limits';
import { errorAt } from '../basics/messages';
import type { ByteStream } from '../bytes/byte-stream';
import { countLineEnds } from '../bytes/lines';

export type GmlToken = '[' | ']' | 'word' | 'string';
export type GmlVisitor = (token: GmlToken, text: string, line: number) => void;

/** Blanks, a comment, a bracket, a string or a word; the last two may be unfinished. */
const TOKEN = /\s+|#[^\n]*|[[\]]|"[^"]*"?|[^\s[\]"]+/y;
/** GML has no escapes, yet some tools write \". That reading must end where a string can. */
const WITH_ESCAPES = /^"((?:[^"\\\n]|\\.)*)"(?=[\s\]])/;
const LONGEST_WITH_ESCAPES = 10_000;

/** Visits the tokens of a GML file, which need not have any line ends. Resolves to its last line. */
export async function forEachGmlToken(text: ByteStream, visit: GmlVisitor): Promise<number> {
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
