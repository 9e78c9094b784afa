import { basename } from 'node:path';
import { InputError, messageOf } from '../../src-shared/errors';

const EXPLANATIONS = {
  missing: 'is not there. If it was moved or renamed, open it from its new place.',
  'no-folder': 'cannot be made, because its folder does not exist.',
  foreign: 'is not a Holdfast workspace. It was left as it is; choose another file.',
  newer: 'was saved by a newer version of Holdfast. It was left as it is; update Holdfast.',
  damaged: 'is damaged. Open a copy that you saved earlier.',
  'read-only':
    'cannot be written: the file or its folder is read-only. Use a folder that you may change.',
  locked: 'is locked by another program. Close that program and try again.',
  full: 'cannot be written: the disk is full. Free some space and try again.',
  io: 'cannot be read or written: the disk may be full or disconnected. Check it and try again.',
};

export type Fault = keyof typeof EXPLANATIONS;

const PASSING_FAULTS: readonly (Fault | undefined)[] = ['full', 'io', 'locked', 'read-only'];

export class WorkspaceError extends InputError {
  override readonly name = 'WorkspaceError';

  constructor(
    readonly fault: Fault,
    path: string,
    detail?: string,
  ) {
    super(`${basename(path)} ${EXPLANATIONS[fault]}${detail ? ` (${detail})` : ''}`);
  }
}

/** SQLite's primary result codes, and the system's codes for the few files that we touch ourselves. */
const FAULT_OF_CODE: Record<string, Fault | undefined> = {
  SQLITE_NOTADB: 'foreign',
  SQLITE_CORRUPT: 'damaged',
  SQLITE_READONLY: 'read-only',
  SQLITE_CANTOPEN: 'read-only',
  SQLITE_PERM: 'read-only',
  SQLITE_BUSY: 'locked',
  SQLITE_PROTOCOL: 'locked',
  SQLITE_FULL: 'full',
  SQLITE_IOERR: 'io',
  EACCES: 'read-only',
  EPERM: 'read-only',
  EROFS: 'read-only',
  EBUSY: 'locked',
  ENOSPC: 'full',
  EDQUOT: 'full',
  EIO: 'io',
};

export function faultOf(error: unknown): Fault | undefined {
  if (error instanceof WorkspaceError) return error.fault;
  if (!(error instanceof Error) || !('code' in error)) return undefined;
  if (/^no such (table|column)/.test(error.message)) return 'damaged';
  if (error.code === 'SQLITE_IOERR_SHMSIZE') return 'full';
  return FAULT_OF_CODE[String(error.code).split('_', 2).join('_')];
}

/** A fault that can go away, so that work which meets it has only to wait. */
export function isPassingFault(error: unknown): boolean {
  return PASSING_FAULTS.includes(faultOf(error));
}

/** Runs `work`, and puts any fault of the file or the disk in the user's words. */
export function explainingFaults<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const fault = faultOf(error);
    if (!fault || error instanceof WorkspaceError) throw error;
    throw new WorkspaceError(fault, path, fault === 'damaged' ? messageOf(error) : undefined);
  }
}

/** For housekeeping, which a full, locked or read-only workspace only puts off until later. */
export function unlessFaulty<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!faultOf(error)) throw error;
    return undefined;
  }
}
