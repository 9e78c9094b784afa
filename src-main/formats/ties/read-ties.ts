/** From the files that were given to the ties as they are written. */
import { InputError } from '../../../src-shared/errors';
import { listOf } from '../../../src-shared/imports';
import type { GraphFormat } from '../../../src-shared/options/graph-formats';
import type { OneOrMore } from '../../../src-shared/options/option';
import { isSelective } from '../../../src-shared/recipe';
import type { Reading } from '../basics/reading';
import { flattened, openPart } from '../bytes/parts';
import { openSource, type FileSource } from '../bytes/source';
import type { NetworkBuilder, Reader } from '../graph/network-builder';
import { chooseParts } from './choose-parts';
import { LINE_LAYOUTS } from './declared/lines';
import { formatOf } from './detect-format';
import { readExportMembers, readVertexSheet } from './member-tables';
import { tableIn, tableOfParts } from './open-table';
import { refuseUnusedOptions } from './recipe/check';
import type { KnownExport } from './replies/known-exports';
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
  const table = await tableIn(source, reading);
  const name = source.kind === 'text' ? source.name : '';
  const known = await readTabular(table, name, builder, reading);
  if (table.vertices) await readVertexSheet(table.vertices, builder, reading);
  return known;
}
