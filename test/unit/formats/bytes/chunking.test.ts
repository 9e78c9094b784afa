import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { expect, test, vi } from 'vitest';
import { ByteStream } from '../../../../src-main/formats/bytes/byte-stream';
import { CHUNK_BYTES, openFile } from '../../../../src-main/formats/bytes/file';
import { readNetwork } from '../../../../src-main/formats/read-network';
import { InputError } from '../../../../src-shared/errors';
import { GRAPH_FORMATS } from '../../../../src-shared/options/graph-formats';
import { asDocument, WRITERS } from '../../../support/graph-writers';
import { clusteredGraph, forAll } from '../../../support/graphs';
import { edgesOf } from '../../../support/read-text';

vi.mock('../../../../src-main/formats/bytes/file', { spy: true });

/** What standard input comes to, if its bytes arrive in these chunks. */
async function readChunks(chunks: Buffer[]) {
  vi.mocked(openFile).mockImplementation(() => new ByteStream(chunks));
  try {
    const { network, report } = await readNetwork('-', {});
    return { edges: edgesOf(network), report };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { refusal: error.message };
  }
}

function cut(bytes: Buffer, sizes: readonly number[]) {
  const chunks: Buffer[] = [];
  for (let start = 0; start < bytes.length; start += chunks[chunks.length - 1].length)
    chunks.push(bytes.subarray(start, start + sizes[chunks.length % sizes.length]));
  return chunks;
}

const SCRIPTS = [
  ...['utf-8', 'utf-16le', 'utf-16be'].map((encoding) => ({
    encoding,
    addBOM: true,
    name: 'Zoë東🙂',
  })),
  { encoding: 'utf-8', addBOM: false, name: 'Zoë東🙂' },
  { encoding: 'windows-1252', addBOM: false, name: 'José' },
  { encoding: 'windows-1251', addBOM: false, name: 'Наталья' },
  { encoding: 'shift_jis', addBOM: false, name: 'さくら' },
];
const PACKINGS: ((bytes: Buffer) => Uint8Array)[] = [
  (bytes) => bytes,
  (bytes) => gzipSync(bytes),
  (bytes) => Buffer.concat([bytes.subarray(0, 9), bytes.subarray(9)].map((part) => gzipSync(part))),
  (bytes) => zipSync({ data: bytes }),
];
const sizes = fc.array(fc.constantFrom(1, 2, 3, 7, 64, 511, 1025), { minLength: 1, maxLength: 5 });

test('any chunking of the bytes, packed or not, gives the same graph and report', async () => {
  const files = fc.record({
    format: fc.constantFrom(...GRAPH_FORMATS.filter((format) => !/xlsx|parquet/.test(format))),
    script: fc.constantFrom(...SCRIPTS),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    pack: fc.constantFrom(...PACKINGS),
    seed: fc.nat(20),
    sizes,
  });
  let graphs = 0;
  await forAll(
    fc.noBias(files),
    async ({ format, script, lineEnd, pack, seed, sizes }) => {
      const spell = (v: number) => `${v % 5 === 4 ? script.name : 'member'}${v}`;
      const written = await WRITERS[format](asDocument(clusteredGraph(24, seed), spell));
      const text = written.toString().replace(/\r?\n/g, lineEnd);
      const bytes = iconv.encode(text, script.encoding, script);
      const whole = await readChunks([bytes]);
      expect(await readChunks(cut(Buffer.from(pack(bytes)), sizes))).toEqual(whole);
      if (whole.edges) graphs++;
    },
    80,
  );
  expect(graphs).toBeGreaterThan(60);
});

test.each(['utf-8', 'utf-16le', 'windows-1252'])(
  'in %s, a character or a line end may lie across two of a file’s own chunks',
  async (encoding) => {
    const name = encoding === 'windows-1252' ? 'José' : 'Jo🙂';
    const width = iconv.encode('x', encoding).length;
    for (const shift of [0, 1, 5, 6, 7]) {
      const addBOM = encoding === 'utf-16le';
      const length = CHUNK_BYTES / width - Number(addBOM) - 'a b\r\n'.length - shift;
      const comment = `${'#'.padEnd(498, 'x')}\r\n`.repeat(length / 500).padStart(length, '#');
      const bytes = iconv.encode(`${comment}a b\r\nb ${name}\r\nb c\r\n`, encoding, { addBOM });
      const { edges } = await readChunks(cut(bytes, [65_536, 1]));
      expect(edges).toEqual([`${name}|b`, 'a|b', 'b|c']);
    }
  },
);

test('a loop that breaks off leaves the chunks that were looked at for the next', async () => {
  const stream = new ByteStream(['a', 'b', 'c'].map((text) => Buffer.from(text)));
  await stream.peek(2);
  for await (const chunk of stream) if (chunk.length > 0) break;
  expect(String(await stream.peek(5))).toBe('bc');
});
