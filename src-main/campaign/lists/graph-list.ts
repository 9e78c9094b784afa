import { range } from 'es-toolkit';
import { InputError } from '../../../src-shared/errors';
import { NetworkBuilder } from '../../formats/graph/network-builder';
import { readGexf } from '../../formats/ties/declared/gexf';
import { readGraphMl } from '../../formats/ties/declared/graphml';
import type { Reading } from '../../formats/basics/reading';
import type { ByteStream } from '../../formats/bytes/byte-stream';
import type { IdList } from './line-list';

/** The anchors of an exported graph, by rank. */
export async function anchorsInGraph(
  text: ByteStream,
  format: 'graphml' | 'gexf',
  reading: Reading,
): Promise<IdList> {
  const builder = new NetworkBuilder(reading);
  await (format === 'gexf' ? readGexf : readGraphMl)(text, builder, reading);
  const { ids, attributes } = builder;
  const anchors = range(ids.size).filter((slot) => attributes.get(slot, 'role') === 'anchor');
  if (anchors.length === 0) {
    throw new InputError('This is a graph in which no member has the role "anchor", not a list.');
  }
  const rankOf = (slot: number): number => Number(attributes.get(slot, 'rank'));
  anchors.sort((a, b) => rankOf(a) - rankOf(b));
  return {
    ids: anchors.map((slot) => ids.idAt(slot)),
    labels: anchors.map((slot) => attributes.get(slot, 'label')),
    headings: [],
    areIds: true,
  };
}
