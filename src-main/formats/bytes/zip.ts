import { crc32 } from 'node:zlib';
import { fromBufferPromise, getFileNameLowLevel, openPromise } from 'yauzl';
import type { Entry, ZipFile } from 'yauzl';
import { InputError } from '../../../src-shared/errors';
import { checkLimit, LIMITS } from '../basics/limits';
import { quote } from '../basics/messages';
import type { Reading } from '../basics/reading';
import { checkUnpackedSize, damaged } from './unpack';

const DAMAGED = 'The zip archive or workbook is cut off or damaged';

/** A file in an archive. It can be read any number of times. */
export interface ZippedFile {
  name: string;
  size: number;
  read(reading: Reading): AsyncGenerator<Buffer>;
}

export async function filesInZip(from: string | Buffer, reading: Reading): Promise<ZippedFile[]> {
  try {
    // Nothing is written under these names, so those that the library would refuse do no harm.
    const options = { lazyEntries: true, autoClose: false, decodeStrings: false };
    const zip = await (typeof from === 'string'
      ? openPromise(from, options)
      : fromBufferPromise(from, options));
    reading.defer(() => zip.close());
    checkLimit('The archive', zip.entryCount, LIMITS.parts, 'files');
    const files: ZippedFile[] = [];
    let [packed, unpacked] = [0, 0];
    for await (const entry of zip.eachEntry()) {
      const { generalPurposeBitFlag, fileNameRaw, extraFields, uncompressedSize: size } = entry;
      const path = getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
      const name = path.replace(/^\.?\//, '');
      // A stream fails if it outgrows the size that is checked here.
      [packed, unpacked] = [packed + entry.compressedSize, unpacked + size];
      if (!path.endsWith('/'))
        files.push({ name, size, read: (own) => chunksOf(zip, entry, name, own) });
    }
    checkUnpackedSize(packed, unpacked);
    return files;
  } catch (error) {
    throw damaged(DAMAGED, error);
  }
}

async function* chunksOf(
  zip: ZipFile,
  entry: Entry,
  name: string,
  reading: Reading,
): AsyncGenerator<Buffer> {
  if (entry.isEncrypted()) throw new InputError('The archive has a password. Unpack it first.');
  try {
    const stream = await zip.openReadStreamPromise(entry);
    reading.defer(() => stream.destroy());
    let [done, checksum] = [0, 0];
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      reading.progress.reach((done += chunk.length) / entry.uncompressedSize);
      await reading.progress.step();
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new Error(`wrong checksum of ${quote(name)}`);
  } catch (error) {
    throw damaged(DAMAGED, error);
  }
}
