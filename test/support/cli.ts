/** Runs the built command line as a user's shell would. */
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished } from 'vitest';
import { prepareCheckout } from '../../scripts/setup/prepare-checkout.mjs';
import { openSqlite } from '../../src-main/workspace/sqlite';

const ROOT = resolve(import.meta.dirname, '../..');
export const CLI = resolve(ROOT, 'out/main/cli.js');
export const SAMPLE = resolve(ROOT, 'samples/community-edges.csv');
export const SAMPLE_LOG = resolve(ROOT, 'samples/messages.csv');
export const MEMBERS = resolve(ROOT, 'samples/community-members.csv');

/** d and e gain 1 each. Together they lift a, b and c from coreness 2 to 3, and gain 5. */
export const CLUB = 'a b\nb c\na c\nd a\nd b\ne c\n';

type Argument = string | number;

export interface Ended {
  status: number | null;
  stdout: string;
  stderr: string;
}

await prepareCheckout('main');

export function launch(command: string, args: readonly Argument[]) {
  const child = spawn(command, args.map(String), { stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = new Promise<Ended>((done, fail) => {
    child.on('error', fail).on('close', (status) => done({ status, ...output }));
  });
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });
  return {
    child,
    output,
    ended,
    /** Waits until the condition holds or the process has ended. */
    async until(condition: () => unknown) {
      while (child.exitCode === null && child.signalCode === null && !condition()) await sleep(1);
    },
    end(signal: 'SIGINT' | 'SIGTERM' | 'SIGHUP' | 'SIGKILL') {
      child.kill(signal);
      return ended;
    },
  };
}

export type Launched = ReturnType<typeof launch>;

export const start = (...args: Argument[]) => launch(process.execPath, [CLI, ...args]);
export const holdfast = (...args: Argument[]) => start(...args).ended;

/** What a command prints with `--json`. It has to succeed. */
export async function json(...args: Argument[]) {
  const { status, stdout, stderr } = await holdfast(...args, '--json');
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** A user's mistake: status 2, no result, and one line that names the cause. */
export function expectRefusal({ status, stdout, stderr }: Ended, cause: RegExp) {
  expect(stderr).toMatch(/^holdfast: [^\n]+\n$/);
  expect(stderr).toMatch(cause);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
}

/** One value from a workspace that another process is writing, or undefined while it is not ready. */
export function peek(workspace: string, sql: string) {
  if (!existsSync(`${workspace}-wal`)) return undefined;
  let sqlite;
  try {
    sqlite = openSqlite(workspace, { readonly: true });
    return sqlite.prepare(sql).pluck().get();
  } catch {
    return undefined;
  } finally {
    sqlite?.close();
  }
}

/** Whether a search is under way, and past greedy. */
export function hasStoredList(workspace: string) {
  const sql = "SELECT count(*) FROM runs WHERE status = 'running' AND baseline_gain IS NOT NULL";
  return Boolean(peek(workspace, sql));
}
