import { InputError } from '../../../src-shared/errors';
import type { NetworkBuilder, Reader } from '../graph/network-builder';
import type { Reading } from '../basics/reading';
import { withoutFooter } from '../table/footers';
import { readEdgeArray } from './shapes/edge-array';
import { refuseOpenBrackets } from './pairs/not-edges';
import { detectShape, type Shape } from './shapes/shape';
import { withWholeNames } from './shapes/spaced-names';
import { columnOf, type Table } from '../records/rows';
import { readAdjacencyList, readSif } from './shapes/adjacency-list';
import { readAdjacencyMatrix } from './shapes/adjacency-matrix';
import { readPairs } from './pairs/pair-table';
import type { KnownExport } from './replies/known-exports';
import { findReplies } from './replies/reply-columns';
import { readReplies } from './replies/reply-rows';
import { asTieTable } from './tie-table';

const READERS: Record<Exclude<Shape, 'edges'>, Reader<Table>> = {
  'edge-array': readEdgeArray,
  'adjacency-list': readAdjacencyList,
  'adjacency-matrix': readAdjacencyMatrix,
  sif: readSif,
};

/** Reads a graph from rows of cells, in the shape that the user gave or that the rows show. Says which export they are, if any. */
export async function readTabular(
  whole: Table,
  fileName: string,
  builder: NetworkBuilder,
  reading: Reading,
): Promise<KnownExport | undefined> {
  const { format = '', sourceColumn, targetColumn, authorColumn, delimiter } = reading.options;
  const { timeColumn, weightColumn } = reading.options;
  const column = sourceColumn ?? targetColumn ?? authorColumn ?? timeColumn ?? weightColumn;
  let table = withoutFooter(whole, reading);
  let shape = format in READERS ? (format as Shape) : undefined;
  if (/^edge(list|-table)$/.test(format) || (column ?? table.columnFor) !== undefined)
    shape ??= 'edges';
  const isSettled = (shape ?? delimiter) !== undefined || /\.(sif|adj(list)?)$/i.test(fileName);
  const named = isSettled ? undefined : withWholeNames(table);
  if (named) {
    reading.notes.add('Each id was read as a name of two words, with a space between them.');
    [table, shape] = [named, 'edges'];
  }
  if (!shape) refuseOpenBrackets(columnOf(table.sample, 0));
  shape ??= detectShape(table, fileName);
  if (shape !== 'edges') {
    reading.detected.format ??= shape;
    return void (await READERS[shape](table, builder, reading));
  }
  try {
    const tied = asTieTable(table, reading);
    const roles = findReplies(tied, reading);
    if (roles) return await readReplies(tied, roles, builder, reading);
    return void (await readPairs(tied, builder, reading));
  } catch (error) {
    // What the first records lack, a later one may have.
    if (error instanceof InputError && builder.ids.size === 0) await table.lookForFields?.();
    throw error;
  }
}
