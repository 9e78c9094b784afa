/** Large Graph Layout: `# vertex`, and under it a line for each neighbor, perhaps with a weight. */
import type { Slot } from '../../../basics/id-table';
import { errorAt, quote } from '../../../basics/messages';
import { forEachLine } from '../../../bytes/lines';
import { isNumber, overlap } from '../../../basics/cells';
import { filled, type LineLayout } from './layout';

const HEADING = /^#\s*(\S+)$/;

function isNeighbor(words: string[]): boolean {
  return words.length === 1 || (words.length === 2 && isNumber(words[1]));
}

export const lgl: LineLayout = {
  recognizes(opening) {
    const lines = filled(opening.lines);
    if (!HEADING.test(lines.at(0) ?? '')) return false;
    const headings = lines.flatMap((line) => HEADING.exec(line)?.[1] ?? []);
    const neighbors = lines.filter((line) => !HEADING.test(line)).map((line) => line.split(/\s+/));
    if (!neighbors.every(isNeighbor) || neighbors.some(([id]) => /[,;]/.test(id))) return false;
    if (/\.lgl$/i.test(opening.name)) return true;
    const isSectioned = lines.findLastIndex((line) => HEADING.test(line)) >= headings.length;
    const areLone = neighbors.every((words) => words.length === 1);
    const listed = neighbors.map(([id]) => id);
    return isSectioned && (areLone || overlap(headings, listed) > 0);
  },

  async read(text, builder, reading) {
    let vertex: Slot | undefined;
    await forEachLine(text, (content, line) => {
      const heading = HEADING.exec(content);
      const words = content.split(/\s+/);
      if (heading) {
        vertex = builder.addVertex(heading[1]);
      } else if (vertex !== undefined && isNeighbor(words)) {
        builder.connect(vertex, builder.addVertex(words[0]));
        reading.weightsIgnored ||= words.length > 1 && Number(words[1]) !== 1;
      } else {
        throw errorAt(
          line,
          `${quote(content)} is neither "# vertex" nor a neighbor under one, as LGL needs.`,
        );
      }
    });
  },
};
