import { InputError } from '../../../src-shared/errors';
import type { GraphFormat } from '../../../src-shared/imports';
import type { NetworkBuilder } from '../graph/network-builder';
import type { Reading } from '../basics/reading';
import { edgeArrayOf } from './shapes/edge-array';
import { withoutFooter } from '../table/furniture';
import { refuseOpenBrackets } from './pairs/not-edges';
import { detectShape, type Shape } from './shapes/shape';
import { withWholeNames } from './shapes/spaced-names';
import { columnOf, type Table } from '../records/rows';
import { readAdjacencyList, readSif } from './shapes/adjacency-list';
import { readAdjacencyMatrix } from './shapes/adjacency-matrix';
import { readEdgeTable } from './pairs/edge-table';

type TableReader = (
  table: Table,
  builder: NetworkBuilder,
  reading: Reading,
) => Promise<void> | void;

const READERS: Record<Shape, TableReader> = {
  edges: readEdgeTable,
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

/** Reads a graph from rows of cells, in the shape that the user gave or that the rows show. */
export async function readTabular(
  whole: Table,
  fileName: string,
  builder: NetworkBuilder,
  reading: Reading,
): Promise<void> {
  const { format, sourceColumn, targetColumn, timeColumn, weightColumn, delimiter } =
    reading.options;
  let table = withoutFooter(whole, reading);
  let shape = format && SHAPES[format];
  if ((sourceColumn ?? targetColumn ?? timeColumn ?? weightColumn) !== undefined) shape ??= 'edges';
  const isSettled = (shape ?? delimiter) !== undefined || /\.(sif|adj(list)?)$/i.test(fileName);
  const named = isSettled ? undefined : withWholeNames(table);
  if (named) {
    reading.notes.add('Each id was read as a name of two words, with a space between them.');
    [table, shape] = [named, 'edges'];
  }
  if (!shape) refuseOpenBrackets(columnOf(table.sample, 0));
  shape ??= detectShape(table, fileName);
  if (shape !== 'edges') reading.detected.format ??= shape;
  await READERS[shape](table, builder, reading);
}

function readEdgeArray(table: Table, builder: NetworkBuilder, reading: Reading): void {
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
}
