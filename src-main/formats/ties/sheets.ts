import type { NetworkBuilder } from '../graph/network-builder';
import { quote } from '../basics/messages';
import type { Reading } from '../basics/reading';
import type { Archive } from '../bytes/zip';
import { overlap } from '../basics/cells';
import { distinctNames } from '../table/column-names';
import { findEdgeHeader } from '../table/header';
import { findIdLayout } from '../table/id-column';
import { findMatrix } from './shapes/matrix-layout';
import { cellAt, columnOf, forEachRow, widest } from '../records/rows';
import { Workbook, type Sheet } from '../records/xlsx/workbook';
import { readTabular } from './tabular';

const EDGE_SHEET = /edge|link|connection|relation|\bties\b/i;
const VERTEX_SHEET = /^(nodes?|vertex|vertices|elements)( ?(list|table))?$/i;

/** Reads the sheet that holds the edges, and a sheet of vertices if there is one beside it. */
export async function readXlsx(
  archive: Archive,
  builder: NetworkBuilder,
  reading: Reading,
): Promise<void> {
  const workbook = await Workbook.open(archive, reading);
  const edges = await workbook.choose(meritAsGraph);
  await readTabular(edges.table, '', builder, reading);
  const vertices = await workbook.find(VERTEX_SHEET);
  if (vertices && vertices.name !== edges.name) await readVertexSheet(vertices, builder, reading);
}

function meritAsGraph({ name, table }: Sheet): number {
  const { sample } = table;
  if (VERTEX_SHEET.test(name) || widest(sample) < 2) return 0;
  const isPlainlyGraph = findEdgeHeader(table) >= 0 || findMatrix(table) !== undefined;
  const endsMeet = overlap(columnOf(sample, 0), columnOf(sample, 1)) > 0;
  return 1 + Number(endsMeet) + 2 * Number(EDGE_SHEET.test(name)) + 4 * Number(isPlainlyGraph);
}

async function readVertexSheet(
  { name, table }: Sheet,
  builder: NetworkBuilder,
  reading: Reading,
): Promise<void> {
  const { ids, attributes } = builder;
  const { header, idColumn, firstLine, matches } = findIdLayout(table, (id) => ids.has(id));
  if (!header || matches === 0) return;
  const names = distinctNames(header, header.length);
  const visibility = names.indexOf('Visibility');
  await forEachRow(table, firstLine, (row) => {
    const id = cellAt(row, idColumn);
    // NodeXL counts a vertex without edges only when it is told to show it.
    const isLeftOut = visibility >= 0 && !ids.has(id) && !/^show$/i.test(cellAt(row, visibility));
    if (id === '' || isLeftOut) return;
    const slot = builder.addVertex(id);
    names.forEach((column, at) => {
      if (at !== idColumn) attributes.set(slot, column, cellAt(row, at));
    });
  });
  reading.notes.add(`Vertices and their attributes were also read from the sheet ${quote(name)}.`);
}
