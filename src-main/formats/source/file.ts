import { open } from 'node:fs/promises';
import { InputError, messageOf } from '../../../src-shared/errors';
import type { Reading } from '../reading';
import { ByteStream } from './byte-stream';

export const CHUNK_BYTES = 1 << 18;

const PROBLEMS: Partial<Record<string, string>> = {
  ENOENT: 'There is no such file. Check the path.',
  ENOTDIR: 'There is no such file. Check the path.',
  EISDIR: 'This is a folder. Choose a file in it.',
  EACCES: 'You have no permission to read this file.',
  EPERM: 'You have no permission to read this file.',
  EBUSY: 'Another program has locked this file. Close it there and try again.',
};

export function openFile(path: string, reading: Reading): ByteStream {
  return new ByteStream(fileChunks(path, reading));
}

async function* fileChunks(path: string, reading: Reading): AsyncGenerator<Buffer> {
  try {
    const file = await open(path);
    const stream = file.createReadStream({ highWaterMark: CHUNK_BYTES });
    reading.defer(() => stream.destroy());
    const { size } = await file.stat();
    let done = 0;
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      done += chunk.length;
      // A pipe has no size.
      reading.progress.fraction = size > 0 ? Math.min(1, done / size) : null;
      yield chunk;
    }
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    throw new InputError(PROBLEMS[code] ?? `The file cannot be read (${messageOf(error)}).`);
  }
}
