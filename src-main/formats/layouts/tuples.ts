/** What Python prints: ids that are tuples, `(0, 0) (1, 0)`, or edges that are, `('a', 'b')`. */
import { errorAt, quote } from '../messages';
import { forEachLine } from '../source/lines';
import { filled, type LineLayout } from './layout';

const GROUP = String.raw`(\([^()]*,[^()]*\)|\[[^[\]]*,[^[\]]*\])`;
const TWO_IDS = new RegExp(String.raw`^${GROUP}[\s,;|]+${GROUP}([\s,;|]+(\{.*\}|[-+\d.e]+))?$`);
const ITEM = String.raw`\s*('[^']*'|"[^"]*"|[^\s(),'"]+|\([^()]*\))\s*`;
const EDGE = new RegExp(String.raw`\(${ITEM},${ITEM}(?:,\s*(?:\{[^{}]*\}|[-+\d.e]+)\s*)?\)`, 'g');
/** All that may stand around the edges on a line, as in `EdgeView([…])`. */
const PUNCTUATION = /^(\w+\()?[\s[\]{},]*\)?$/;

/** Undefined for a line that is something else. */
function edgesIn(line: string): string[][] | undefined {
  const ids = TWO_IDS.exec(line);
  if (ids) return [ids.slice(1, 3)];
  if (!PUNCTUATION.test(line.replace(EDGE, ''))) return undefined;
  return [...line.matchAll(EDGE)].map((edge) =>
    edge.slice(1, 3).map((id) => id.replace(/^(['"])(.*)\1$/, '$2').trim()),
  );
}

export const tuples: LineLayout = {
  recognizes(opening) {
    const lines = filled(opening.lines).filter((line) => !line.startsWith('#'));
    return lines.every(edgesIn) && lines.some((line) => edgesIn(line)?.length);
  },

  async read(text, builder) {
    await forEachLine(text, (content, line) => {
      const edges = content.startsWith('#') ? [] : edgesIn(content);
      if (!edges || edges.some((ends) => ends.includes(''))) {
        throw errorAt(line, `${quote(content)} is neither two ids in brackets nor a tuple of two.`);
      }
      for (const [source, target] of edges) builder.addEdge(source, target);
    });
  },
};
