/** A first row that was read as an edge may be something else, as only the whole file can show. */
import type { Alternative } from '../../../../src-shared/imports';
import { option } from '../../../../src-shared/options/mentions';
import { countsUp } from '../../basics/cells';
import { Ambiguity } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import type { NetworkBuilder } from '../../graph/network-builder';
import { BLANKS, citeRow, filledCells } from '../../records/rows';
import type { TieTable } from '../tie-table';

const READINGS: Alternative[] = [
  { title: 'The first row is no edge', options: { header: true } },
  { title: 'The first row is an edge', options: { header: false } },
];
/** Among fewer edges, one may give the right counts by chance. */
const FEWEST_COUNTED = 6;

export function checkFirstRow(tied: TieTable, builder: NetworkBuilder, reading: Reading): void {
  const { table, layout, isUnsure } = tied;
  const [row] = layout.body;
  const cells = filledCells(row);
  const text = citeRow(row, table);
  const noteOn = (doubt: string): string =>
    `${text} was read as an edge. If ${doubt}, use ${option('header', true)}.`;
  if (countsTheRest(cells, builder, reading)) {
    if (builder.edges.length > FEWEST_COUNTED)
      throw new Ambiguity(`${text} seems to count the vertices and edges below it.`, READINGS);
    return void reading.notes.add(noteOn('it counts the vertices and edges below it'));
  }
  // A data frame numbers its columns. A list whose ids go on from 2 more likely starts with an edge.
  const isList = table.delimiter === BLANKS;
  const numbersColumns =
    cells[0] === '0' && countsUp(cells) && !(isList && builder.ids.hasNumber(2));
  if (!(isUnsure || numbersColumns) || !standsAlone(builder)) return;
  if ((numbersColumns || !isList) && builder.ids.size < 2 * builder.edges.length)
    throw new Ambiguity(`${text} could be a header, as neither name comes up again.`, READINGS);
  reading.notes.add(noteOn('it is a header'));
}

/** The first row's two ids were the first to be given slots. */
function standsAlone(builder: NetworkBuilder): boolean {
  const [asSource, asTarget] = builder.countEnds();
  return asSource[0] + asTarget[0] === 1 && asSource[1] + asTarget[1] === 1;
}

/** `vertices edges` in either order, or `rows columns entries` as above a matrix. */
function countsTheRest(cells: string[], builder: NetworkBuilder, reading: Reading): boolean {
  if (cells.length > 3 || !cells.every((cell) => /^\d+$/.test(cell))) return false;
  const { ids, edges, selfLoops } = builder;
  const counts = cells.map(Number);
  const rows = edges.length + selfLoops + reading.skippedRows - 1;
  const edgesAt = counts.findLastIndex(
    (count) => count > 0 && (count === rows || 2 * count === rows),
  );
  if (edgesAt < 0 || (counts.length === 3 && edgesAt < 2 && counts[2] > 1)) return false;
  const vertices = Math.max(...counts.slice(0, 2).filter((_, at) => at !== edgesAt));
  const others = ids.numbers.subarray(new Set(counts.slice(0, 2)).size, ids.size);
  const highest = others.reduce((most, id) => Math.max(most, id), 0);
  return (
    others.length <= vertices &&
    (highest <= vertices ? vertices <= 2 * others.length + 2 : others.length === vertices)
  );
}
