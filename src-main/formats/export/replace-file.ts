import { randomUUID } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { open, rename, rm, stat, type FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../../../src-shared/errors';

export type Content = Iterable<string> | AsyncIterable<Uint8Array>;

const BATCH_CHARACTERS = 1 << 18;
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

/** Writes beside the file and renames at the end, so a failure leaves what was there. */
export async function replaceFile(
  path: string,
  content: Content,
  signal?: AbortSignal,
): Promise<void> {
  await withDraft(path, async (draft, publish) => {
    for await (const chunk of Symbol.iterator in content ? batched(content) : content) {
      signal?.throwIfAborted();
      await draft.appendFile(chunk);
    }
    await publish();
  });
}

/** Throws what `replaceFile` would, as far as that is known before there is any content. */
export async function checkReplaceable(path: string): Promise<void> {
  await withDraft(path, () => Promise.resolve());
}

async function withDraft(
  path: string,
  use: (draft: FileHandle, publish: () => Promise<void>) => Promise<void>,
): Promise<void> {
  try {
    const { target, mode } = await examine(path);
    const draftPath = join(dirname(target), `.holdfast-${randomUUID()}.tmp`);
    const draft = await open(draftPath, 'wx', mode);
    try {
      await use(draft, async () => {
        await draft.sync();
        await draft.close();
        await rename(draftPath, target);
      });
    } finally {
      await draft.close();
      await rm(draftPath, { force: true });
    }
  } catch (error) {
    const cause = CAUSES[codeOf(error)];
    throw cause ? new InputError(`Cannot write ${path}: ${cause}.`) : error;
  }
}

/** An existing file keeps its permissions, and a link to one stays a link. */
async function examine(path: string): Promise<{ target: string; mode?: number }> {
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
