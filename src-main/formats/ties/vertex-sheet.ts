import { quote } from '../basics/messages';
import type { Reading } from '../basics/reading';
import type { NetworkBuilder } from '../graph/network-builder';
import { cellAt, forEachRow } from '../records/rows';
import type { Sheet } from '../records/xlsx/workbook';
import { distinctNames } from '../table/column-names';
import { findIdLayout } from '../table/id-column';

/** Beside the sheet of ties in a workbook. */
export async function readVertexSheet(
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
