import { CHUNK_BYTES } from './file';

/**
 * Regroups bytes into the chunks that a plain file comes in. Encodings and formats are told from a
 * chunk, so where a pipe or an archive happens to cut its bytes must not show.
 */
export async function* evenChunks(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const parts: Buffer[] = [];
  let missing = CHUNK_BYTES;
  for await (let chunk of chunks) {
    while (chunk.length >= missing) {
      const last = chunk.subarray(0, missing);
      yield parts.length === 0 ? last : Buffer.concat([...parts.splice(0), last]);
      chunk = chunk.subarray(missing);
      missing = CHUNK_BYTES;
    }
    if (chunk.length > 0) parts.push(chunk);
    missing -= chunk.length;
  }
  if (parts.length > 0) yield Buffer.concat(parts);
}
