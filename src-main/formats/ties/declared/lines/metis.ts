/** METIS: a line of counts, and then line `i` lists the neighbors of vertex `i`. It may be blank. */
import { InputError } from '../../../../../src-shared/errors';
import { errorAt, quote } from '../../../basics/messages';
import { forEachLine } from '../../../bytes/lines';
import type { LineLayout } from './layout';

const COUNTS = /^(\d+)\s+(\d+)(?:\s+([01]{1,3})(?:\s+(\d+))?)?$/;
/** So many edges do not stand on the lines of both their ends by chance. */
const FEWEST_MIRRORED = 8;

interface Counts {
  vertices: number;
  edges: number;
  /** How many numbers describe a vertex before its neighbors start. */
  leading: number;
  hasWeights: boolean;
}

function countsIn(line: string): Counts | undefined {
  const match = COUNTS.exec(line) as (string | undefined)[] | null;
  if (!match) return undefined;
  const [, vertices, edges, flags = '0', weightCount = '1'] = match;
  const [hasSize, hasOwnWeights, hasWeights] = flags.padStart(3, '0').split('').map(Number);
  return {
    vertices: Number(vertices),
    edges: Number(edges),
    leading: hasSize + hasOwnWeights * Number(weightCount),
    hasWeights: hasWeights === 1,
  };
}

/** Undefined for a line that does not fit the counts. */
function neighborsIn(
  line: string,
  { vertices, leading, hasWeights }: Counts,
): number[] | undefined {
  const numbers = line === '' ? [] : line.split(/\s+/).slice(leading).map(Number);
  const neighbors = hasWeights ? numbers.filter((_, at) => at % 2 === 0) : numbers;
  const isVertex = (id: number): boolean => Number.isInteger(id) && id >= 1 && id <= vertices;
  const lacksWeight = hasWeights && numbers.length % 2 === 1;
  return neighbors.every(isVertex) && !lacksWeight ? neighbors : undefined;
}

export const metis: LineLayout = {
  recognizes({ name, lines, complete }) {
    const content = lines.filter((line) => !line.startsWith('%'));
    const top = content.findIndex((line) => line !== '');
    const counts = countsIn(content[top] ?? '');
    if (!counts || counts.vertices < 2) return false;
    const lists: number[][] = [];
    for (const line of content.slice(top + 1)) {
      const neighbors = neighborsIn(line, counts);
      if (!neighbors) return false;
      lists.push(neighbors);
    }
    const isUneven = new Set(lists.map(({ length }) => length).filter(Boolean)).size > 2;
    if (isUneven && /\.(graph|metis)$/i.test(name)) return true;
    const inSight = lists.flatMap((list, at) =>
      list.filter((other) => other <= lists.length).map((other) => [at + 1, other]),
    );
    if (inSight.some(([own, other]) => own === other || !lists[other - 1].includes(own)))
      return false;
    const listed = lists.flat().length;
    if (inSight.length >= FEWEST_MIRRORED) return true;
    return complete
      ? listed > 0 && listed === 2 * counts.edges && inSight.length === listed
      : isUneven && listed <= 2 * counts.edges;
  },

  async read(text, builder, reading) {
    const { ids } = builder;
    let counts = undefined as Counts | undefined;
    /** Vertex `i` is on the line this far below line `i`. */
    let offset = 0;
    let listed = 0;
    await forEachLine(text, (content, line) => {
      if (content.startsWith('%')) {
        offset++;
      } else if (counts) {
        const neighbors = neighborsIn(content, counts);
        if (!neighbors || line - offset > counts.vertices) {
          throw errorAt(
            line,
            `${quote(content)} does not fit a METIS graph of ${counts.vertices} members.`,
          );
        }
        const vertex = ids.slotOfNumber(line - offset);
        for (const other of neighbors) builder.connect(vertex, ids.slotOfNumber(other));
        listed += neighbors.length;
      } else {
        counts = countsIn(content);
        offset = line;
        if (!counts)
          throw errorAt(line, 'a METIS graph starts with its counts of members and ties.');
      }
    });
    if (!counts) return;
    if (listed !== 2 * counts.edges && listed !== counts.edges) {
      throw new InputError(
        `This METIS graph counts ${counts.edges} ties, and lists ${listed / 2}. It is cut off or malformed.`,
      );
    }
    builder.mirroring = 'expected';
    reading.weightsIgnored = counts.hasWeights;
    await builder.addCounted(counts.vertices, (index) => String(index + 1));
  },
};
