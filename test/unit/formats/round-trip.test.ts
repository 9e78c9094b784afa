import { gzipSync } from 'node:zlib';
import { difference } from 'es-toolkit';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Random } from '../../../src-main/engine/basics/random';
import { InputError } from '../../../src-shared/errors';
import { compareIds } from '../../../src-shared/network';
import { GRAPH_FORMATS, type GraphFormat } from '../../../src-shared/options/graph-formats';
import { asDocument, WRITERS, writtenId, type Document } from '../../support/graph-writers';
import { anyGraph, clusteredGraph, forAll, seeds } from '../../support/graphs';
import { read } from '../../support/read-text';

const SPELLINGS: ((vertex: number) => string)[] = [
  (v) => String(7 * v + 3),
  (v) => String(v).padStart(4, '0'),
  (v) => `92233720368547758${String(v).padStart(2, '0')}`,
  (v) => `${v + 1}e5`,
  (v) => `Zoë_東京${v}`,
  (v) => `a&b<${v}>`,
];

function expectedEdges({ ids, edges }: Document, format: GraphFormat) {
  const idAt = (v: number) => writtenId(format, ids[v], v);
  return edges.map((edge) => edge.map(idAt).sort(compareIds).join('|')).sort();
}

const documents = fc
  .tuple(anyGraph(60), fc.constantFrom(...SPELLINGS))
  .map(([graph, spell]) => asDocument(graph, spell))
  .filter(({ edges }) => edges.length > 0);

test.each(GRAPH_FORMATS)('any graph written as %s reads back', (format) =>
  forAll(
    documents,
    async (document) => {
      const { edges } = await read(await WRITERS[format](document), { format });
      expect(edges.sort()).toEqual(expectedEdges(document, format));
    },
    20,
  ),
);

test.each(GRAPH_FORMATS)('%s is told by its content, also inside gzip and zip', async (format) => {
  for (const [seed, spell] of SPELLINGS.entries()) {
    const document = asDocument(clusteredGraph(50, seed), spell);
    const bytes = Buffer.from(await WRITERS[format](document));
    const archive = seed % 2 === 0 ? gzipSync(bytes) : zipSync({ 'folder/data': bytes });
    for (const packed of [bytes, archive]) {
      const found = await read(packed);
      expect(found.format).toBe(format);
      expect(found.edges.sort()).toEqual(expectedEdges(document, format));
    }
  }
});

const SPLINTERS = [
  '"',
  '<',
  '[',
  ']',
  '{',
  '\n',
  '\0',
  '\xff',
  ' ',
  ',',
  '-1',
  '99999999999',
  '*Edges',
  '&x;',
  '1e999',
];

/** Cut off, unless `mayCut` is false, or changed in one place of at most 40 bytes. */
function damaged(bytes: Buffer, random: Random, mayCut = true) {
  const at = random.below(bytes.length);
  const [before, after] = [bytes.subarray(0, at), bytes.subarray(at)];
  const splinter = Buffer.from(SPLINTERS[random.below(SPLINTERS.length)], 'latin1');
  const ways = [
    ...(mayCut ? [[before]] : []),
    [before, splinter, after],
    [before, after.subarray(1 + random.below(30))],
    [before, after.subarray(0, 40), after],
    [before, Buffer.of(random.below(256)), after.subarray(1)],
  ];
  return Buffer.concat(ways[random.below(ways.length)]);
}

test.each(GRAPH_FORMATS)('damaged %s gives a graph or a clear error', async (format) => {
  const whole = Buffer.from(await WRITERS[format](asDocument(clusteredGraph(14, 2), SPELLINGS[0])));
  await forAll(
    seeds,
    async (seed) => {
      const random = new Random(seed);
      let bytes: Buffer = random.fraction() < 0.1 ? gzipSync(whole) : whole;
      for (let blows = 1 + random.below(3); blows > 0; blows--) bytes = damaged(bytes, random);
      const outcome = await read(bytes).catch((error: Error) => error);
      if (outcome instanceof Error) expect(outcome, outcome.stack).toBeInstanceOf(InputError);
      else expect(outcome.vertices).toBeGreaterThan(0);
    },
    60,
  );
});

/** The ties that reading `bytes` adds to the document's and loses of them. Null for a clear refusal. */
async function differences(bytes: Buffer, document: Document, format: GraphFormat) {
  const outcome = await read(bytes, { format }).catch((error: Error) => error);
  if (outcome instanceof Error) {
    expect(outcome, outcome.stack).toBeInstanceOf(InputError);
    return null;
  }
  const original = expectedEdges(document, format);
  return { added: difference(outcome.edges, original), lost: difference(original, outcome.edges) };
}

const LARGE = asDocument(clusteredGraph(80, 2), SPELLINGS[0]);

/** These close what they open, or say how much they hold. */
const SHOW_THEIR_END: GraphFormat[] = [
  'graphml',
  'gexf',
  'gml',
  'node-link-json',
  'cytoscape-json',
  'xml-rows',
  'xlsx',
  'parquet',
  'matrix-market',
  'metis',
];

test.each(GRAPH_FORMATS)(
  '%s that is cut off is refused, or has at most one wrong tie',
  async (format) => {
    const whole = Buffer.from(await WRITERS[format](LARGE));
    await forAll(
      seeds,
      async (seed) => {
        const random = new Random(seed);
        const isPacked = random.fraction() < 0.2;
        const bytes = isPacked ? gzipSync(whole) : whole;
        const found = await differences(
          bytes.subarray(0, random.below(bytes.length)),
          LARGE,
          format,
        );
        if (isPacked) expect(found).toBeNull();
        if (found === null) return;
        // The last id may be cut short.
        expect(found.added.length).toBeLessThanOrEqual(1);
        if (SHOW_THEIR_END.includes(format)) expect(found.lost.length).toBeLessThanOrEqual(1);
      },
      25,
    );
  },
);

/** A tie takes two bytes at least, so this is as many as the damage can hold. */
const MOST_TIES_HIT = 20;

// Parquet keeps each id once, in a dictionary with no checksum, so damage there reaches any row.
test.each(GRAPH_FORMATS.filter((format) => format !== 'parquet'))(
  '%s that is damaged in one place is refused, or keeps the ties elsewhere',
  async (format) => {
    const whole = Buffer.from(await WRITERS[format](LARGE));
    expect(LARGE.edges.length).toBeGreaterThan(4 * MOST_TIES_HIT);
    await forAll(
      seeds,
      async (seed) => {
        const found = await differences(damaged(whole, new Random(seed), false), LARGE, format);
        if (found === null) return;
        expect(found.added.length).toBeLessThanOrEqual(MOST_TIES_HIT);
        expect(found.lost.length).toBeLessThanOrEqual(MOST_TIES_HIT);
      },
      25,
    );
  },
);

test('Parquet that points to no place in itself is refused, with no rejection left unhandled', async () => {
  const whole = Buffer.from(await WRITERS.parquet(asDocument(clusteredGraph(14, 2), SPELLINGS[0])));
  await expect(read(damaged(whole, new Random(190)))).rejects.toBeInstanceOf(InputError);
});
