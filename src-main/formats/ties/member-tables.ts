/** The tables of members that come with the ties, in the same workbook or the same export. */
import { mapValues } from 'es-toolkit';
import { quote } from '../basics/messages';
import { Reading } from '../basics/reading';
import type { NetworkBuilder } from '../graph/network-builder';
import { openPart } from '../bytes/parts';
import type { Part } from '../bytes/source';
import { cellAt, forEachRow, type Row, type Sheet } from '../records/rows';
import { distinctNames } from '../table/column-names';
import { findIdLayout } from '../table/id-column';
import { tableIn } from './open-table';
import type { KnownExport } from './replies/known-exports';
import { TemplateReader } from './replies/templates';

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

/** Gives names and marks to those who wrote or were replied to. Others in the table are no members. */
export async function readExportMembers(
  known: KnownExport | undefined,
  parts: Part[],
  { ids, attributes }: NetworkBuilder,
  { bots, control }: Reading,
): Promise<void> {
  const members = known?.members;
  if (!members) return;
  for (const part of parts.filter(({ name }) => members.file.test(name))) {
    // What the user has settled about the ties does not hold for this file.
    const reading = new Reading({}, { signal: control.signal });
    await reading.run(part.name, async () => {
      const table = await tableIn(await openPart(part, reading), reading);
      const [header] = table.sample;
      const reader = new TemplateReader([...header.cells], table);
      const [idOf, isBot] = [members.id, members.bot].map((own) => reader.fillerOf(own));
      const columns = Object.entries(mapValues(members.columns, (own) => reader.fillerOf(own)));
      const take = (row: Row): void => {
        const slot = ids.find(idOf(row) ?? '');
        if (slot < 0) return;
        if (isBot(row) !== undefined) bots.add(ids.idAt(slot));
        for (const [name, fill] of columns) attributes.set(slot, name, fill(row) ?? '');
      };
      await forEachRow(table, header.line + 1, take, { columns: [...reader.columns] });
    });
  }
}
