/** From the files that were given to the ties as they are written. */
import { InputError } from '../../../src-shared/errors';
import { listOf, type GraphFormat, type OneOrMore } from '../../../src-shared/imports';
import { isSelective } from '../../../src-shared/recipe';
import type { Reading } from '../basics/reading';
import type { ByteStream } from '../bytes/byte-stream';
import { throughParts } from '../bytes/parts';
import { openSource, type FileSource, type Part } from '../bytes/source';
import type { NetworkBuilder } from '../graph/network-builder';
import { RECORD_FORMATS, recordsIn } from '../records/records';
import type { Table } from '../records/rows';
import { joinedTable } from '../table/joined-table';
import { recordTable } from '../table/record-table';
import { chooseParts, openPart, tableIn } from './choose-parts';
import { LINE_LAYOUTS } from './declared/lines';
import { formatOf } from './detect-format';
import { refuseUnusedOptions } from './recipe/check';
import type { KnownExport } from './replies/known-exports';
import { readExportMembers } from './replies/reply-rows';
import { readTabular } from './tabular';
import { readVertexSheet } from './vertex-sheet';

type Reader = (text: ByteStream, builder: NetworkBuilder, reading: Reading) => Promise<void>;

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
    const { parts, others, shape } = await chooseParts(
      source.parts,
      listOf(paths).length > 1,
      reading,
    );
    const known =
      parts.length === 1
        ? await readFile(await openPart(parts[0], reading), builder, reading)
        : await readTabular(await tableOfParts(parts, shape, reading), '', builder, reading);
    const members = others.find(({ name }) => known?.members?.file.test(name));
    if (known?.members && members) {
      const leave = reading.enter(members.name);
      const detected = { ...reading.detected };
      await readExportMembers(
        await tableIn(await openPart(members, reading), reading),
        known.members,
        builder,
        reading,
      );
      Object.assign(reading.detected, detected);
      leave();
    }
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
    ? 'No message replies to that of another member, so there are no edges.'
    : 'The file holds no edges between two members.';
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
  if (source.kind !== 'xlsx')
    return readTabular(
      await tableIn(source, reading),
      source.kind === 'text' ? source.name : '',
      builder,
      reading,
    );
  const { table, vertices } = await (
    await import('./choose-sheets')
  ).sheetsOfTies(source.files, reading);
  const known = await readTabular(table, '', builder, reading);
  if (vertices) await readVertexSheet(vertices, builder, reading);
  return known;
}

/** Records are joined before they become a table, and rows of cells by their headers. */
function tableOfParts(
  parts: Part[],
  shape: { format?: GraphFormat; isKnown: boolean },
  reading: Reading,
): Promise<Table> {
  const { format } = shape;
  if (format) reading.detected.format = format;
  if (format && RECORD_FORMATS.includes(format)) {
    return recordTable(
      (needed) =>
        throughParts(parts, reading, async function* (part) {
          yield* recordsIn(await openPart(part, reading), format, reading)(needed);
        }),
      reading,
    );
  }
  const tables = parts.map((part) => ({
    ...part,
    open: async () => tableIn(await openPart(part, reading), reading),
  }));
  return joinedTable(tables, reading, shape.isKnown);
}
