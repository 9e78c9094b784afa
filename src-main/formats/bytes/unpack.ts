import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError, messageOf } from '../../../src-shared/errors';
import { formatBytes } from '../basics/memory';
import { LIMITS } from '../basics/limits';
import type { Reading } from '../basics/reading';
import type { ByteStream } from './byte-stream';
import { CHUNK_BYTES } from './file';

export async function* gunzip(packed: ByteStream, reading: Reading): AsyncGenerator<Buffer> {
  const stream = createGunzip({ chunkSize: CHUNK_BYTES });
  reading.defer(() => stream.destroy());
  // Errors reach the loop below, through the stream.
  pipeline(packed, stream, () => undefined);
  let unpacked = 0;
  try {
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      unpacked += chunk.length;
      checkUnpackedSize(stream.bytesWritten, unpacked);
      yield chunk;
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `The gzip data is cut off or damaged near byte ${stream.bytesWritten} ` +
        `(${messageOf(error)}). Copy or download the file again.`,
    );
  }
}

export function checkUnpackedSize(packed: number, unpacked: number): void {
  const allowed = Math.max(LIMITS.freelyUnpackedBytes, packed * LIMITS.packingRatio);
  const limit = Math.min(allowed, LIMITS.unpackedBytes);
  if (unpacked <= limit) return;
  throw new InputError(
    `The file unpacks to more than ${formatBytes(limit)}, the limit for an archive of its size. ` +
      'If you trust it, unpack it first.',
  );
}
