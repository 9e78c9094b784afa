/** What Python prints: ids that are tuples, `(0, 0) (1, 0)`, or edges that are, `('a', 'b')`. */
import { errorAt, quote } from '../../../basics/messages';
import { forEachLine } from '../../../bytes/lines';
import { unquoted } from '../../../basics/cells';
import { filled, type LineLayout } from './layout';

const GROUP = String.raw`(\([^()]*,[^()]*\)|\[[^[\]]*,[^[\]]*\])`;
const TWO_IDS = new RegExp(String.raw`^${GROUP}[\s,;|]+${GROUP}(?:[\s,;|]+(\{.*\}|[-+\d.e]+))?$`);
const ITEM = String.raw`\s*('[^']*'|"[^"]*"|[^\s(),'"]+|\([^()]*\))\s*`;
const EDGE = new RegExp(String.raw`\(${ITEM},${ITEM}(?:,\s*(\{[^{}]*\}|[-+\d.e]+)\s*)?\)`, 'g');
/** All that may stand around the edges on a line, as in `EdgeView([…])`. */
const PUNCTUATION = /^(\w+\()?[\s[\]{},]*\)?$/;

type Edge = [source: string, target: string, details: string | undefined];

/** Undefined for a line that is something else. */
function edgesIn(line: string): Edge[] | undefined {
  const ids = TWO_IDS.exec(line);
  if (ids) return [[ids[1], ids[2], ids.at(3)]];
  if (!PUNCTUATION.test(line.replace(EDGE, ''))) return undefined;
  return [...line.matchAll(EDGE)].map((edge) => [unquoted(edge[1]), unquoted(edge[2]), edge.at(3)]);
}

export const tuples: LineLayout = {
  recognizes(opening) {
    const lines = filled(opening.lines).filter((line) => !line.startsWith('#'));
    return lines.every(edgesIn) && lines.some((line) => edgesIn(line)?.length);
  },

  async read(text, builder, reading) {
    reading.idKind = 'cells';
    await forEachLine(text, (content, line) => {
      const edges = content.startsWith('#') ? [] : edgesIn(content);
      if (!edges || edges.some((ends) => ends.includes(''))) {
        throw errorAt(line, `${quote(content)} is neither two ids in brackets nor a tuple of two.`);
      }
      for (const [source, target, details] of edges) {
        builder.addEdge(source, target);
        reading.weightsIgnored ||= /^[^{]|weight/.test(details ?? '');
      }
    });
  },
};
