/**
 * A file is written under a draft's name and then renamed, so that a failure leaves what was there.
 * A killed writer cannot remove its draft, so the name says whose it is, and others remove it.
 */
import { createHash, randomBytes } from 'node:crypto';
import { lstatSync, readdirSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';

/** With the files that SQLite keeps beside one. */
const DRAFT = /^\.holdfast-([0-9a-f]{8})-(\d+)-[0-9a-f]{8}\.tmp(-wal|-shm|-journal)?$/;
/** Of an export or a backup by release 0.1.0, which named no writer. */
const RELEASED_DRAFT =
  /^\.holdfast-[0-9a-f-]{36}\.tmp$|\.holdfast\.v\d+\.backup\.partial(-journal)?$/;
const ABANDONED_AFTER_MS = 24 * 3600_000;

export function newDraftPath(folder: string): string {
  const name = `.holdfast-${hostTag()}-${process.pid}-${randomBytes(4).toString('hex')}.tmp`;
  return join(folder, name);
}

/** Removes the drafts in a folder whose writers have ended. Never fails. */
export function sweepDrafts(folder: string): void {
  ifPossible(() => {
    for (const name of readdirSync(folder)) {
      const path = join(folder, name);
      const [draft, host, writer] = DRAFT.exec(name) ?? [];
      if (draft && host === hostTag() && hasEnded(Number(writer))) ifPossible(() => rmSync(path));
      else if (draft || RELEASED_DRAFT.test(name)) removeIfAbandoned(path);
    }
  });
}

/** For a file whose writer cannot be asked, or whose process id may have passed to another program. */
export function removeIfAbandoned(path: string): void {
  ifPossible(() => {
    if (Date.now() - lstatSync(path).mtimeMs > ABANDONED_AFTER_MS) rmSync(path);
  });
}

/** For what the system may refuse without harm to the work in hand. */
export function ifPossible(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
  }
}

/** A process id means nothing on another computer, or in another container. */
function hostTag(): string {
  return createHash('sha256').update(hostname()).digest('hex').slice(0, 8);
}

function hasEnded(processId: number): boolean {
  try {
    process.kill(processId, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}
