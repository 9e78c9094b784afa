/** NetworkX's multi-line adjacency list: `vertex count`, and then a line for each neighbor. */
import type { Slot } from '../../../basics/id-table';
import { errorAt, quote } from '../../../basics/messages';
import { forEachLine } from '../../../bytes/lines';
import { filled, type LineLayout } from './layout';

const HEADING = /^(.*[^\s,;|])[\s,;|]+(\d+)$/;
const DICTIONARY = /[\s,;|]\{.*\}$/;
/** Without dictionaries, so many vertices must have just the lines that they count. */
const FEWEST_BARE_LISTS = 3;

export const multilineAdjlist: LineLayout = {
  recognizes(opening) {
    const lines = filled(opening.lines).filter((line) => !line.startsWith('#'));
    let lists = 0;
    for (let at = 0; at < lines.length;) {
      const count = Number(HEADING.exec(lines[at++])?.[2]);
      const neighbors = lines.slice(at, (at += count));
      const fits = (line: string): boolean => DICTIONARY.test(line) || !/[\s,;|]/.test(line);
      if (Number.isNaN(count) || !neighbors.every(fits)) return false;
      if (count > 0) lists++;
    }
    return lists > 0 && (lists >= FEWEST_BARE_LISTS || lines.some((line) => DICTIONARY.test(line)));
  },

  async read(text, builder, reading) {
    let vertex: Slot = 0;
    let left = 0;
    builder.mirroring = 'optional';
    const lastLine = await forEachLine(text, (content, line) => {
      if (content.startsWith('#')) return;
      if (left > 0) {
        left--;
        builder.connect(vertex, builder.addVertex(content.replace(DICTIONARY, '').trim()));
        reading.weightsIgnored ||= /['"]weight['"]:/.test(content);
        return;
      }
      const heading = HEADING.exec(content);
      if (!heading) {
        throw errorAt(
          line,
          `${quote(content)} is no member with its count of neighbors, as a multi-line adjacency list needs.`,
        );
      }
      vertex = builder.addVertex(heading[1]);
      left = Number(heading[2]);
    });
    if (left > 0)
      throw errorAt(
        lastLine,
        'the multi-line adjacency list ends among the neighbors of a member. It is cut off.',
      );
  },
};
