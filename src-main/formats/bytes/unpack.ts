import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { formatBytes } from '../../../src-shared/amounts';
import { InputError, messageOf } from '../../../src-shared/errors';
import { LIMITS } from '../basics/limits';
import type { Reading } from '../basics/reading';
import type { ByteStream } from './byte-stream';
import { CHUNK_BYTES } from './file';

/** A few bytes may unpack to a great many, so they go in a few at a time. */
const ZSTD_SLICE = 1 << 12;
/** In the header of a zstd frame (RFC 8878): the flag that it has no window, and a window's size. */
const SINGLE_SEGMENT = 0x20;
const WIDEST_WINDOW = { bytes: 2 ** 27, code: (27 - 10) << 3 };
const WINDOW_TOO_WIDE =
  'This zstd file was packed with a long window, and holds more than 134 MB. Unpack it first: zstd -d --long=31 FILE.';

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
    throw damaged(`The gzip data is cut off or damaged near byte ${stream.bytesWritten}`, error);
  }
}

export async function* unzstd(packed: ByteStream): AsyncGenerator<Buffer> {
  const { Decompress } = await import('fzstd');
  const blocks: Buffer[] = [];
  let [read, unpacked, isNarrowed] = [0, 0, false];
  const decoder = new Decompress((block) => {
    checkUnpackedSize(read, (unpacked += block.length));
    if (isNarrowed && unpacked > WIDEST_WINDOW.bytes) throw new InputError(WINDOW_TOO_WIDE);
    blocks.push(Buffer.from(block));
  });
  try {
    for await (const chunk of packed) {
      // Reddit's dumps ask for a window of 2 GB. One that holds all of the data does as well.
      const hasWindow = read === 0 && (chunk[4] & SINGLE_SEGMENT) === 0;
      if (hasWindow && chunk[5] > WIDEST_WINDOW.code)
        [chunk[5], isNarrowed] = [WIDEST_WINDOW.code, true];
      for (let at = 0; at < chunk.length; at += ZSTD_SLICE) {
        read += Math.min(ZSTD_SLICE, chunk.length - at);
        decoder.push(chunk.subarray(at, at + ZSTD_SLICE));
        yield* blocks.splice(0);
      }
    }
    decoder.push(new Uint8Array(0), true);
    yield* blocks;
  } catch (error) {
    throw damaged(`The zstd data is cut off or damaged near byte ${read}`, error);
  }
}

/** A library's error as the user's, unless it is that already. */
export function damaged(finding: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  return new InputError(
    `${finding} (${messageOf(error).split(/\.\s|\.$/)[0]}). Copy or save the file again.`,
  );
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
