import { realpathSync, unlinkSync } from 'node:fs';
import { open, rename, rm, stat, type FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import { InputError } from '../src-shared/errors';
import { ifPossible, newDraftPath, sweepDrafts } from './drafts';

export type Content = Iterable<string> | AsyncIterable<Uint8Array>;

const BATCH_CHARACTERS = 1 << 18;
const BLOCK_BYTES = 8 * 2 ** 20;
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const SQLITE_MAGIC = 'SQLite format 3\0';

const NO_FOLDER = 'its folder does not exist. Create it, or choose another';
const NOT_ALLOWED = 'writing there is not allowed. Choose another folder';
const IN_USE = 'it is protected, or open in another program. Close it, or choose another name';
const DISK_FULL = 'the disk is full. Free some space, or choose another disk';
const CAUSES: Record<string, string | undefined> = {
  ENOENT: NO_FOLDER,
  ENOTDIR: NO_FOLDER,
  EACCES: NOT_ALLOWED,
  EROFS: NOT_ALLOWED,
  EPERM: IN_USE,
  EBUSY: IN_USE,
  ENOSPC: DISK_FULL,
  EDQUOT: DISK_FULL,
  ENAMETOOLONG: 'the name is too long. Choose a shorter one',
};

/**
 * The content is gathered in a file without a name, which the system deletes however the process
 * ends. Only when it is whole is it moved into a draft and renamed, so a failure leaves what was there.
 */
export async function replaceFile(
  path: string,
  content: Content,
  signal?: AbortSignal,
): Promise<void> {
  await withNamelessFile(path, async (nameless, { target, mode }) => {
    let size = 0;
    for await (const chunk of Symbol.iterator in content ? batched(content) : content) {
      signal?.throwIfAborted();
      await nameless.appendFile(chunk);
      size += Buffer.byteLength(chunk);
    }
    await withDraft(dirname(target), mode, (draft, draftPath) =>
      removingOnExit(draftPath, async () => {
        await moveBytes(nameless, draft, size);
        await draft.sync();
        await draft.close();
        await rename(draftPath, target);
      }),
    );
  });
}

/** Throws what `replaceFile` would, as far as that is known before there is any content. */
export async function checkReplaceable(path: string): Promise<void> {
  await withNamelessFile(path, () => Promise.resolve());
}

interface Destination {
  target: string;
  mode?: number;
}

async function withNamelessFile(
  path: string,
  use: (file: FileHandle, destination: Destination) => Promise<void>,
): Promise<void> {
  try {
    const destination = await examine(path);
    const folder = dirname(destination.target);
    sweepDrafts(folder);
    await withDraft(folder, 0o600, (file, name) => {
      // A few file systems do not let go of an open file's name.
      ifPossible(() => unlinkSync(name));
      return use(file, destination);
    });
  } catch (error) {
    const cause = CAUSES[codeOf(error)];
    throw cause ? new InputError(`Cannot write ${path}: ${cause}.`) : error;
  }
}

async function withDraft(
  folder: string,
  mode: number | undefined,
  use: (draft: FileHandle, path: string) => Promise<void>,
): Promise<void> {
  const path = newDraftPath(folder);
  const draft = await open(path, 'wx+', mode);
  try {
    await use(draft, path);
  } finally {
    await draft.close();
    await rm(path, { force: true });
  }
}

/** From the end, cutting off what has been moved, so that the disk need not hold the content twice. */
async function moveBytes(from: FileHandle, to: FileHandle, size: number): Promise<void> {
  const block = Buffer.allocUnsafe(Math.min(size, BLOCK_BYTES));
  for (let end = size; end > 0;) {
    const start = Math.max(0, end - BLOCK_BYTES);
    const length = end - start;
    for (let done = 0; done < length;) {
      const { bytesRead } = await from.read(block, done, length - done, start + done);
      if (bytesRead === 0) throw new Error('The draft of the export was cut short.');
      done += bytesRead;
    }
    // Not every shared folder can shorten a file that has no name.
    await from.truncate(start).catch(() => {});
    for (let done = 0; done < length;) {
      done += (await to.write(block, done, length - done, start + done)).bytesWritten;
    }
    end = start;
  }
}

/** Removes the file if the process exits during `work`, or gets a signal that nothing else handles. */
async function removingOnExit(path: string, work: () => Promise<void>): Promise<void> {
  const remove = (): void => ifPossible(() => unlinkSync(path));
  function end(signal: NodeJS.Signals): void {
    if (process.listenerCount(signal) > 1) return;
    remove();
    process.off(signal, end).kill(process.pid, signal);
  }
  process.on('exit', remove);
  for (const signal of ENDING_SIGNALS) process.on(signal, end);
  try {
    await work();
  } finally {
    process.off('exit', remove);
    for (const signal of ENDING_SIGNALS) process.off(signal, end);
  }
}

/** An existing file keeps its permissions, and a link to one stays a link. */
async function examine(path: string): Promise<Destination> {
  const existing = await stat(path).catch((error: unknown) => {
    if (codeOf(error) === 'ENOENT') return null;
    throw error;
  });
  if (!existing) return { target: path };
  if (!existing.isFile()) {
    throw new InputError(`Cannot write ${path}: it is not an ordinary file. Choose another name.`);
  }
  if (await isDatabase(path)) {
    throw new InputError(`${path} is a workspace or another database. Choose another name.`);
  }
  // Unlike the promised one, this does not fail on Windows' RAM disks and virtual drives.
  return { target: realpathSync(path), mode: existing.mode };
}

async function isDatabase(path: string): Promise<boolean> {
  const file = await open(path);
  try {
    const { buffer } = await file.read(Buffer.alloc(SQLITE_MAGIC.length));
    return buffer.toString('latin1') === SQLITE_MAGIC;
  } finally {
    await file.close();
  }
}

function* batched(pieces: Iterable<string>): Generator<string> {
  let batch = '';
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH_CHARACTERS) continue;
    yield batch;
    batch = '';
  }
  yield batch;
}

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}
