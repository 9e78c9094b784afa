import type { GraphFormat } from '../../../src-shared/imports';
import type { NetworkBuilder } from '../build/network-builder';
import type { Reading } from '../reading';
import { detectShape, type Shape } from '../tables/shape';
import type { Table } from '../tables/table';
import { readAdjacencyList, readSif } from './adjacency-list';
import { readAdjacencyMatrix } from './adjacency-matrix';
import { readEdgeTable } from './edge-table';

type TableReader = (table: Table, builder: NetworkBuilder, reading: Reading) => Promise<void>;

const READERS: Record<Shape, TableReader> = {
  edges: readEdgeTable,
  'adjacency-list': readAdjacencyList,
  'adjacency-matrix': readAdjacencyMatrix,
  sif: readSif,
};

const SHAPES: Partial<Record<GraphFormat, Shape>> = {
  edgelist: 'edges',
  'edge-table': 'edges',
  'adjacency-list': 'adjacency-list',
  'adjacency-matrix': 'adjacency-matrix',
  sif: 'sif',
};

/** Reads a graph from rows of cells, in the shape that the user gave or that the rows show. */
export async function readTabular(
  table: Table,
  fileName: string,
  builder: NetworkBuilder,
  reading: Reading,
): Promise<void> {
  const { format, sourceColumn, targetColumn } = reading.options;
  const shape =
    (format && SHAPES[format]) ??
    ((sourceColumn ?? targetColumn) === undefined ? detectShape(table, fileName) : 'edges');
  if (shape !== 'edges') reading.detected.format ??= shape;
  await READERS[shape](table, builder, reading);
}
