import { InputError } from '../../../src-shared/errors';
import type { GraphFormat } from '../../../src-shared/imports';
import type { NetworkBuilder, Reader } from '../graph/network-builder';
import type { Reading } from '../basics/reading';
import { edgeArrayOf } from './shapes/edge-array';
import { withoutFooter } from '../table/furniture';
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

const SHAPES: Partial<Record<GraphFormat, Shape>> = {
  edgelist: 'edges',
  'edge-table': 'edges',
  'edge-array': 'edge-array',
  'adjacency-list': 'adjacency-list',
  'adjacency-matrix': 'adjacency-matrix',
  sif: 'sif',
};

/** Reads a graph from rows of cells, in the shape that the user gave or that the rows show. Says which export they are, if any. */
export async function readTabular(
  whole: Table,
  fileName: string,
  builder: NetworkBuilder,
  reading: Reading,
): Promise<KnownExport | undefined> {
  const { format, sourceColumn, targetColumn, authorColumn, timeColumn, weightColumn, delimiter } =
    reading.options;
  let table = withoutFooter(whole, reading);
  let shape = format && SHAPES[format];
  if (
    (sourceColumn ??
      targetColumn ??
      authorColumn ??
      timeColumn ??
      weightColumn ??
      table.columnFor) !== undefined
  )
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
    const known = roles && 'title' in roles ? roles : undefined;
    await (roles
      ? readReplies(tied, roles, known, builder, reading)
      : readPairs(tied, builder, reading));
    return known;
  } catch (error) {
    // What the first records lack, a later one may have.
    if (error instanceof InputError && builder.ids.size === 0) await table.lookForFields?.();
    throw error;
  }
}

function readEdgeArray(table: Table, builder: NetworkBuilder, reading: Reading): Promise<void> {
  const rows = edgeArrayOf(table);
  if (!rows) {
    throw new InputError(
      'This is no array of edges, which has two rows of one length. Check --format.',
    );
  }
  const [sources, targets] = rows;
  sources.forEach((source, at) => builder.addEdge(source, targets[at]));
  reading.weightsIgnored = rows.length > 2;
  reading.notes.add(
    'The first row was read as the sources of the edges, and the second as their targets.',
  );
  return Promise.resolve();
}
