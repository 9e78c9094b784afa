/** From the files that were given to the ties as they are written, and the tables of members that come with them. */
import { mapValues } from 'es-toolkit';
import { InputError } from '../../../src-shared/errors';
import { listOf } from '../../../src-shared/imports';
import type { GraphFormat } from '../../../src-shared/options/graph-formats';
import type { OneOrMore } from '../../../src-shared/options/option';
import { isSelective } from '../../../src-shared/recipe';
import { quote } from '../basics/messages';
import { Reading } from '../basics/reading';
import { flattened, openPart } from '../bytes/parts';
import { openSource, type FileSource, type Part } from '../bytes/source';
import type { NetworkBuilder, Reader } from '../graph/network-builder';
import { cellAt, forEachRow, type Row, type Sheet } from '../records/rows';
import { distinctNames } from '../table/column-names';
import { findIdLayout } from '../table/id-column';
import { chooseParts } from './choose-parts';
import { LINE_LAYOUTS } from './declared/lines';
import { formatOf } from './detect-format';
import { tableIn, tableOfParts } from './open-table';
import { refuseUnusedOptions } from './recipe/check';
import type { KnownExport } from './replies/known-exports';
import { TemplateReader } from './replies/templates';
import { readTabular } from './tabular';

/** The formats that declare a graph. Each loads, with its library, only when it is needed. */
const READERS: Partial<Record<GraphFormat, () => Promise<Reader>>> = {
  'matrix-market': async () => (await import('./declared/matrix-market')).readMatrixMarket,
  graphml: async () => (await import('./declared/graphml')).readGraphMl,
  gexf: async () => (await import('./declared/gexf')).readGexf,
  gml: async () => (await import('./declared/gml')).readGml,
  pajek: async () => (await import('./declared/pajek')).readPajek,
  'node-link-json': async () => (await import('./declared/json-graph')).readJsonGraph,
  'cytoscape-json': async () => (await import('./declared/json-graph')).readJsonGraph,
};

/** Hands all the vertices and edges of the files to the builder. */
export async function readInto(
  builder: NetworkBuilder,
  paths: OneOrMore,
  reading: Reading,
): Promise<void> {
  const source = await openSource(paths, reading);
  if (source.kind === 'parts') {
    const all = await flattened(source.parts, reading);
    const { parts, format, known } = await chooseParts(all, listOf(paths).length > 1, reading);
    if (format) reading.detected.format = format;
    const table = parts.length > 1 && (await tableOfParts(parts, format, !!known, reading));
    const leave = !table && all.length > 1 ? reading.enter(parts[0].name) : undefined;
    const found = await (table
      ? readTabular(table, '', builder, reading)
      : readFile(await openPart(parts[0], reading), builder, reading));
    leave?.();
    await readExportMembers(found, all, builder, reading);
  } else {
    await readFile(source, builder, reading);
  }
  if (reading.shown === null) refuseUnusedOptions(builder, reading);
}

/** A recipe says for itself which of its steps left nothing, and a graph format may declare vertices alone. */
export function refuseNoTies({ ids, edges }: NetworkBuilder, reading: Reading): void {
  const { options, shown, skipped, isByReply, notes } = reading;
  if (isSelective(options) || (shown === null ? ids.size : edges.length) > 0) return;
  const why = skipped
    .slice(0, 1)
    .map(({ line, reason }) => `Rows were skipped, as line ${line}: ${reason}.`);
  const none = isByReply
    ? 'No message replies to that of another member, so there are no ties.'
    : 'The file holds no ties between two members.';
  throw new InputError([none, ...why, ...notes].join(' '));
}

async function readFile(
  source: FileSource,
  builder: NetworkBuilder,
  reading: Reading,
): Promise<KnownExport | undefined> {
  const format = await formatOf(source, reading);
  if (format) reading.detected.format = format;
  const reader = format && (LINE_LAYOUTS[format]?.read ?? (await READERS[format]?.()));
  if (reader && source.kind !== 'text')
    throw new InputError(`This is ${source.kind}, not ${format}.`);
  if (reader && source.kind === 'text') return void (await reader(source.text, builder, reading));
  const table = await tableIn(source, reading);
  const name = source.kind === 'text' ? source.name : '';
  const known = await readTabular(table, name, builder, reading);
  if (table.vertices) await readVertexSheet(table.vertices, builder, reading);
  return known;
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
  reading.notes.add(`Members and their attributes were also read from the sheet ${quote(name)}.`);
}

/** Gives names and marks to those who wrote or were replied to. Others in the table are no members. */
async function readExportMembers(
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
