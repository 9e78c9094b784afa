import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../../src-shared/errors';
import type { ExportSubject } from '../jobs/export/subject';
import type { ListFlags, OutFlags } from './flags';
import { note } from './terminal/output';
import { allThreads } from './threads';

/** Refuses an `--out` that would fail or do harm, before any work is spent on it. */
export async function checkOut(flags: OutFlags & ListFlags, graphFile?: string): Promise<void> {
  const { out, content, first, verbatim } = flags;
  if (verbatim && !/\.csv$/i.test(out ?? '')) {
    throw new InputError('--verbatim shapes a CSV export. Name a .csv file with --out.');
  }
  if (out === undefined) {
    if (content === undefined && first === undefined) return;
    throw new InputError('--content and --first shape an export. Name its file with --out.');
  }
  // --start-from is not among them: a search may well replace the list that it improves on.
  const { workspace, vertices, anchors, exclude, only, keep, count } = flags;
  const inputs = [graphFile, workspace, vertices, anchors, exclude, only, keep, count].flat();
  if (inputs.some((input) => input !== undefined && isSameFile(input, out))) {
    throw new InputError(
      `--out would overwrite ${out}, which this command reads. Choose another name.`,
    );
  }
  (await import('../jobs/export/export-target')).resolveTarget({ path: out, content });
  await (await import('../formats/export/replace-file')).checkReplaceable(out);
}

/** Returns the notes on the file, which it has shown. */
export async function writeOut(
  subject: ExportSubject,
  { out, content, first, verbatim }: OutFlags,
): Promise<string[]> {
  if (out === undefined) return [];
  const { exportResult } = await import('../jobs/export/export-result');
  const notes = await exportResult(
    subject,
    { path: out, content, size: first, verbatim },
    allThreads(),
  );
  notes.forEach(note);
  return notes;
}

function isSameFile(a: string, b: string): boolean {
  return identityOf(a) === identityOf(b);
}

/** Sees through links, and through letter case where the file system does. */
function identityOf(path: string): string {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev} ${ino}`;
  } catch {
    return resolve(path);
  }
}
