import { InputError } from '../../../src-shared/errors';
import type { GraphFormat } from '../../../src-shared/imports';
import { isSelective } from '../../../src-shared/recipe';
import type { NetworkBuilder } from '../graph/network-builder';
import { detectFormat, startOf } from './detect-format';
import { LINE_LAYOUTS } from './declared/lines';
import type { Reading } from '../basics/reading';
import { refuseUnusedOptions } from './recipe/check';
import type { ByteStream } from '../bytes/byte-stream';
import { openSource, type TextSource } from '../bytes/source';
import { openDelimited } from '../table/delimited-table';
import { readTabular } from './tabular';

export type Reader = (text: ByteStream, builder: NetworkBuilder, reading: Reading) => Promise<void>;

/** The formats that are not rows of cells. Each loads, with its library, only when it is needed. */
const READERS: Partial<Record<GraphFormat, () => Promise<Reader>>> = {
  'matrix-market': async () => (await import('./declared/matrix-market')).readMatrixMarket,
  graphml: async () => (await import('./declared/graphml')).readGraphMl,
  gexf: async () => (await import('./declared/gexf')).readGexf,
  gml: async () => (await import('./declared/gml')).readGml,
  pajek: async () => (await import('./declared/pajek')).readPajek,
  'node-link-json': async () => (await import('./declared/json-graph')).readJsonGraph,
  'cytoscape-json': async () => (await import('./declared/json-graph')).readJsonGraph,
};

/** Hands all the vertices and edges of a file to the builder. */
export async function readInto(
  builder: NetworkBuilder,
  path: string,
  reading: Reading,
): Promise<void> {
  const source = await openSource(path, reading);
  if (source.kind === 'text') {
    await readText(source, builder, reading);
  } else {
    reading.detected.format = reading.options.format ?? 'xlsx';
    if (reading.detected.format in { ...READERS, ...LINE_LAYOUTS }) {
      throw new InputError(`This is an xlsx workbook, not ${reading.detected.format}.`);
    }
    await (await import('./sheets')).readXlsx(source.archive, builder, reading);
  }
  if (reading.shown === null) refuseUnusedOptions(builder, reading);
  // A recipe says for itself which of its steps left nothing.
  if (builder.ids.size === 0 && !isSelective(reading.options)) {
    const skipped = reading.skipped.at(0);
    const why = skipped
      ? ` Every row was skipped, as line ${skipped.line}: ${skipped.reason}.`
      : '';
    throw new InputError(`The file holds no edges.${why}`);
  }
}

async function readText(
  source: TextSource,
  builder: NetworkBuilder,
  reading: Reading,
): Promise<void> {
  await startOf(source);
  const format = reading.options.format ?? (await detectFormat(source));
  if (format === 'xlsx') throw new InputError('This is text, not an xlsx workbook.');
  if (format) reading.detected.format = format;
  const layout = format && LINE_LAYOUTS[format];
  const reader = format && (await READERS[format]?.());
  if (layout) await layout.read(source.text, builder, reading);
  else if (reader) await reader(source.text, builder, reading);
  else await readTabular(await openDelimited(source.text, reading), source.name, builder, reading);
}
