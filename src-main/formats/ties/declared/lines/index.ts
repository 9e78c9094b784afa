import type { GraphFormat } from '../../../../../src-shared/options/graph-formats';
import type { TextSource } from '../../../bytes/source';
import type { LineLayout, Opening } from './layout';
import { lgl } from './lgl';
import { metis } from './metis';
import { multilineAdjlist } from './multiline-adjlist';
import { mayDeclareVertices, tgf } from './tgf';
import { tuples } from './tuples';

const OPENING_BYTES = 1 << 15;
/** TGF shows itself only after the last of its vertices. */
const LONG_OPENING_BYTES = 1 << 25;

export const LINE_LAYOUTS: Partial<Record<GraphFormat, LineLayout>> = {
  tuples,
  tgf,
  lgl,
  metis,
  'multiline-adjlist': multilineAdjlist,
};

export async function detectLineLayout({
  name,
  text,
}: TextSource): Promise<GraphFormat | undefined> {
  let opening = openingOf(name, await text.peek(OPENING_BYTES), OPENING_BYTES);
  if (!opening.complete && mayDeclareVertices(opening.lines)) {
    const long = await text.peek(LONG_OPENING_BYTES);
    const end = long.indexOf('\n#\n') + OPENING_BYTES;
    if (end >= OPENING_BYTES) opening = openingOf(name, long.subarray(0, end), end);
  }
  const formats = Object.keys(LINE_LAYOUTS) as GraphFormat[];
  return formats.find((format) => LINE_LAYOUTS[format]?.recognizes(opening));
}

function openingOf(name: string, start: Buffer, wanted: number): Opening {
  const complete = start.length < wanted;
  const lines = start
    .toString()
    .split('\n')
    .map((line) => line.trim());
  if (!complete || lines.at(-1) === '') lines.pop();
  return { name, lines, complete };
}
