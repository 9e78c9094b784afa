import { existsSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { InputError, messageOf } from '../../../src-shared/errors';
import { listOf } from '../../../src-shared/imports';
import type { OneOrMore } from '../../../src-shared/options/option';
import type { Reading } from '../basics/reading';
import { ByteStream } from './byte-stream';

export const CHUNK_BYTES = 1 << 18;
export const STANDARD_INPUT = '-';

const PROBLEMS: Partial<Record<string, string>> = {
  ENOENT: 'There is no such file. Check the path.',
  ENOTDIR: 'There is no such file. Check the path.',
  EACCES: 'You have no permission to read this file.',
  EPERM: 'You have no permission to read this file.',
  EBUSY: 'Another program has locked this file. Close it there and try again.',
};

let isInputTaken = false;

/** What messages and workspaces call a file. */
export function fileNameOf(paths: OneOrMore): string {
  const [first, ...others] = listOf(paths);
  const name = first === STANDARD_INPUT ? 'standard input' : basename(resolve(first));
  return others.length > 0 ? `${name} and ${others.length} more` : name;
}

/** A pipe gives its bytes only once. A missing file is left for the reading to report. */
export function canReadAgain(paths: OneOrMore): boolean {
  return listOf(paths).every(
    (path) => path !== STANDARD_INPUT && !(existsSync(path) && statSync(path).isFIFO()),
  );
}

export function openFile(path: string, reading: Reading): ByteStream {
  if (path !== STANDARD_INPUT) return new ByteStream(fileChunks(path, reading));
  if (isInputTaken) throw new InputError('It can be read only once. Give "-" for one file.');
  isInputTaken = true;
  reading.defer(() => process.stdin.destroy());
  return new ByteStream(process.stdin);
}

async function* fileChunks(path: string, reading: Reading): AsyncGenerator<Buffer> {
  try {
    const file = await open(path);
    reading.files.add(path);
    const stream = file.createReadStream({ highWaterMark: CHUNK_BYTES });
    reading.defer(() => stream.destroy());
    const { size } = await file.stat();
    let done = 0;
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      done += chunk.length;
      // A pipe has no size.
      if (size > 0) reading.progress.reach(done / size);
      yield chunk;
    }
  } catch (error) {
    refuseFile(error);
  }
}

export function refuseFile(error: unknown): never {
  const { code = '' } = error as NodeJS.ErrnoException;
  throw new InputError(PROBLEMS[code] ?? `The file cannot be read (${messageOf(error)}).`);
}
