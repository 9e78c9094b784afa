/** A search that goes on until something happens to it, for the tests of what may happen. */
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from '@playwright/test';
import { addSample, startRun } from '../seed';
import { ROOT, type Holdfast } from './holdfast';

export const CLI = join(ROOT, 'out/main/cli.js');
export const SAMPLE = join(ROOT, 'samples/community-edges.csv');

/** What the command line prints with `--json`. It has to succeed. */
export async function commandLine(...args: (string | number)[]) {
  const { stdout } = await promisify(execFile)(process.execPath, [
    CLI,
    ...args.map(String),
    '--json',
  ]);
  return JSON.parse(stdout);
}

/** Where `addSample` keeps its work. */
export function defaultWorkspace(holdfast: Holdfast) {
  return join(holdfast.folder, 'user-data', 'My workspace.holdfast');
}

export function stored(holdfast: Holdfast, run: number) {
  return holdfast.request('runs.get', { run });
}

export async function expectStatus(holdfast: Holdfast, run: number, status: string) {
  await expect.poll(async () => (await stored(holdfast, run)).status).toBe(status);
  return stored(holdfast, run);
}

/** On the sample, unless a graph is given. Returns once the search has stored a list. */
export async function startSearch(holdfast: Holdfast, { seconds = 3600, graph = 0 } = {}) {
  graph ||= await addSample(holdfast);
  const run = await startRun(holdfast, graph, { method: 'search', budget: 40, seconds });
  await expect.poll(async () => (await stored(holdfast, run)).best).not.toBeNull();
  return run;
}

/** Waits until the window hears of steps that the search takes from now on. */
export async function expectSteps(holdfast: Holdfast, run: number) {
  await holdfast.page.evaluate(
    (wanted) =>
      new Promise<void>((done) => {
        let first: number | undefined;
        window.holdfast.subscribe((event) => {
          if (event.type !== 'run-progress' || event.progress.run !== wanted) return;
          first ??= event.progress.steps;
          if (event.progress.steps > first) done();
        });
      }),
    run,
  );
}

/** The search goes on from what is stored, and pauses again with nothing lost. */
export async function expectToResume(holdfast: Holdfast, run: number) {
  const before = await stored(holdfast, run);
  await holdfast.request('runs.resume', { run, seconds: null });
  await expectSteps(holdfast, run);
  await holdfast.request('runs.pause', { run });
  const after = await expectStatus(holdfast, run, 'paused');
  expect(after.steps).toBeGreaterThan(before.steps);
  expect(after.anchorSets.slice(0, before.anchorSets.length)).toEqual(before.anchorSets);
}
