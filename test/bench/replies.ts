/** A million replies in each export and container: the time and memory, and that the time grows as the rows do. */
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { EXPORTS } from '../support/community-exports';
import { cachePath, ROOT } from './support/graph-files';
import type { Options } from './support/options';
import { checkReading, sideBySide } from './support/whole-process';

const REPLIES = 1_000_000;

export function benchReplies({ repeats, only = '' }: Options) {
  for (const name of ['CSV', 'Parquet', ...Object.keys(EXPORTS)].filter((own) =>
    own.includes(only),
  )) {
    const commands = [REPLIES / 10, REPLIES].map((replies) => ['inspect', folderOf(name, replies)]);
    const timed = sideBySide(repeats, ...commands);
    checkReading(`A million replies from ${name}`, timed, { seconds: 15, megabytes: 500 });
  }
}

/** Another process writes it, since a child's peak memory starts from its parent's. */
function folderOf(name: string, replies: number) {
  const folder = cachePath(`replies-${name.replace(/\W+/g, '-')}-${replies}`);
  const writer = ['test/support/run-module.mjs', 'test/bench/support/write-replies.ts'];
  if (!existsSync(folder))
    execFileSync(process.execPath, [...writer, name, `${replies}`, folder], { cwd: ROOT });
  return folder;
}
