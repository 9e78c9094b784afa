import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '../../src-shared/errors';
import { listOf } from '../../src-shared/imports';
import type { OneOrMore } from '../../src-shared/options/option';
import { LIST_NAMES } from '../../src-shared/plan';
import type { ExportSubject } from '../campaign/export/subject';
import type { NamedProblem } from '../campaign/problem/named-problem';
import type { ListFlags, OutFlags } from './flags';
import { note } from './terminal/output';
import { allThreads } from './threads';

/** The tables and lists that the flags name, but for --start-from: a search may well replace the list that it improves on. */
export function inputsOf(flags: ListFlags): string[] {
  return [flags.vertices, flags.anchors, ...LIST_NAMES.map((name) => flags[name])].flatMap(
    (paths) => paths ?? [],
  );
}

/** Refuses an `--out` that would fail or do harm, before any work is spent on it. */
export async function checkOut(flags: OutFlags & ListFlags, graphFiles?: OneOrMore): Promise<void> {
  const { out, content, first, verbatim, columns } = flags;
  if (verbatim && !/\.csv$/i.test(out ?? '')) {
    throw new InputError('--verbatim shapes a CSV export. Name a .csv file with --out.');
  }
  if (out === undefined) {
    if ((content ?? first ?? columns) === undefined) return;
    throw new InputError(
      '--content, --first and --columns shape an export. Name its file with --out.',
    );
  }
  if (columns?.length && /\.txt$/i.test(out))
    throw new InputError('A .txt list holds ids alone. For --columns, name a .csv or .xlsx file.');
  const inputs = [...listOf(graphFiles), flags.workspace, ...inputsOf(flags)];
  if (inputs.some((input) => input !== undefined && isSameFile(input, out))) {
    throw new InputError(
      `--out would overwrite ${out}, which this command reads. Choose another name.`,
    );
  }
  const folder = listOf(graphFiles).find((input) => isWithin(input, out));
  if (folder !== undefined)
    throw new InputError(
      `--out lies in ${folder}, whose files this command reads as one table. Choose another folder.`,
    );
  (await import('../campaign/export/export-target')).resolveTarget({ path: out, content });
  await (await import('../replace-file')).checkReplaceable(out);
}

/** The same for `--columns`, once the tables are known. */
export async function checkColumns(
  problem: Pick<NamedProblem, 'network' | 'plan'>,
  { columns }: OutFlags,
): Promise<void> {
  if (columns)
    (await import('../campaign/export/chosen-columns')).withColumns(problem, 'anchors', columns);
}

/** Returns the notes on the file, which it has shown. */
export async function writeOut(
  subject: ExportSubject,
  { out, content, first, verbatim, columns }: OutFlags,
): Promise<string[]> {
  if (out === undefined) return [];
  const { exportResult } = await import('../campaign/export/export-result');
  const notes = await exportResult(
    subject,
    { path: out, content, size: first, verbatim, columns },
    allThreads(),
  );
  notes.forEach(note);
  return notes;
}

function isWithin(folder: string, path: string): boolean {
  const parent = dirname(resolve(path));
  return parent !== resolve(path) && (isSameFile(folder, parent) || isWithin(folder, parent));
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
