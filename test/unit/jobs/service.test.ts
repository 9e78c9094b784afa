/** The service with real workers, in Node processes. */
import { fork, type ChildProcess } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Service } from '../../../src-main/jobs/service/service';
import type { AppEvent } from '../../../src-shared/api/events';
import { InputError } from '../../../src-shared/errors';
import { OPEN_PLAN } from '../../../src-shared/plan';
import { DEFAULT_SETTINGS, type RunSettings } from '../../../src-shared/run-settings';
import { audit } from '../../support/audit';
import { CLUB, json, SAMPLE } from '../../support/cli';
import { budget } from '../../support/graphs';
import { scratch } from '../../support/scratch';
import { threadEntry } from '../../support/threads';

const WORKER = join(import.meta.dirname, '../../support/node-worker.mjs');
const soon = <Value>(read: () => Value) => expect.poll(read, { timeout: 60_000 });

async function startService() {
  const files = scratch();
  const path = files.path('w.holdfast');
  const events: AppEvent[] = [];
  const ended: number[] = [];
  const latest = new Map<string, ChildProcess>();
  const service = new Service({
    path,
    create: true,
    spawn(role) {
      const child = fork(WORKER, { serialization: 'advanced', execArgv: [] }).on('error', () => {});
      latest.set(role, child);
      return {
        send: (message) => child.send(message),
        onMessage: (listener) => child.on('message', listener),
        onFatal: () => {},
        onExit: (listener) => child.once('exit', listener),
        kill: () => child.kill('SIGKILL'),
      };
    },
    threadEntry,
    sampleFolder: dirname(SAMPLE),
    resolveFile: (handle) => handle,
    emit: (event) => events.push(event),
    onRunEnded: ({ id }) => ended.push(id),
    log: () => {},
  });
  onTestFinished(() => service.close());
  const ask = service.perform.bind(service);
  const { id: graph } = await ask('graphs.addSample', {});
  const get = async (run: number) => ask('runs.get', { run });

  async function start(changes: Partial<RunSettings> = {}) {
    const settings = {
      ...DEFAULT_SETTINGS,
      method: 'greedy' as const,
      goal: budget(10),
      ...changes,
    };
    return ask('runs.start', { graph, name: null, settings, plan: OPEN_PLAN, startFrom: [] });
  }
  async function startSearch() {
    const run = await start({ method: 'search' });
    await soon(async () => (await get(run)).best).not.toBeNull();
    return run;
  }
  const statuses = (...runs: number[]) =>
    Promise.all(runs.map(async (run) => (await get(run)).status));
  return { service, ask, files, path, events, ended, latest, get, start, startSearch, statuses };
}

test('runs one at a time in the order of arrival, and announces only those that end unasked', async () => {
  const { ask, ended, get, start, startSearch, statuses } = await startService();
  const runs = [await startSearch(), await start(), await start(), await start()];
  expect(await statuses(...runs)).toEqual(['running', 'queued', 'queued', 'queued']);
  await ask('runs.pause', { run: runs[1] });
  await ask('runs.resume', { run: runs[1], seconds: null });
  await ask('runs.stop', { run: runs[0] });
  await soon(() => ended).toEqual([runs[2], runs[3], runs[1]]);
  expect(await get(runs[0])).toMatchObject({ status: 'finished', ending: 'stopped' });
});

test('pauses a search whose worker dies, fails a run that had no list, and goes on', async () => {
  const { latest, get, start, startSearch, statuses } = await startService();
  const runs = [
    await startSearch(),
    await start({ method: 'shapley', samples: 1e6 }),
    await start(),
  ];
  latest.get('run')!.kill('SIGKILL');
  await soon(() => statuses(...runs)).toEqual(['paused', 'running', 'queued']);
  latest.get('run')!.kill('SIGKILL');
  await soon(() => statuses(...runs)).toEqual(['paused', 'failed', 'finished']);
  expect((await get(runs[1])).message).toMatch(/ended unexpectedly/);
});

test('on closing saves the run at work, pauses the queue, finishes an export and leaves one file', async () => {
  const { service, files, path, get, start, startSearch } = await startService();
  const runs = [await startSearch(), await start()];
  const { id: anchorSet, size } = (await get(runs[0])).best!;
  const exporting = service.exportTo({ list: { anchorSet, size }, path: files.path('list.xlsx') });
  await service.close();
  await exporting;
  expect(readdirSync(files.folder)).toEqual(['list.xlsx', 'w.holdfast']);
  expect(audit(path)).toMatchObject(runs.map(() => ({ status: 'paused', message: null })));
});

test("passes on a worker's refusal as a user's mistake, and stores nothing", async () => {
  const { ask, start } = await startService();
  const starting = start({ goal: budget(1.5) });
  await expect(starting).rejects.toThrow(InputError);
  await expect(starting).rejects.toThrow(/not a whole number/);
  expect(await ask('runs.list', {})).toEqual([]);
});

test('a cancelled import gives null and leaves no graph', async () => {
  const { ask } = await startService();
  const importing = ask('graphs.import', { file: SAMPLE, options: {}, name: 'Again' });
  await ask('graphs.cancelImport', {});
  expect(await importing).toBeNull();
  expect(await ask('graphs.list', {})).toHaveLength(1);
});

test('tells of what another process writes', async () => {
  const { path, events } = await startService();
  events.length = 0;
  await json('solve', SAMPLE, '--budget', 2, '--workspace', path);
  await soon(() => events).toContainEqual({ type: 'runs-changed' });
});

test('a run in the app exports a table of the command line only once it is joined there', async () => {
  const { service, ask, files, path, get, statuses } = await startService();
  const table = files.write('people.csv', 'id,name,illness\nd,Dee Elm,asthma\ne,Eve Oak,gout\n');
  const club = files.write('club.txt', CLUB);
  const solved = await json('solve', club, '--budget', 1, '--vertices', table, '--workspace', path);
  const { graph, settings } = await get(solved.run);
  const request = { graph, plan: OPEN_PLAN };
  const start = () => ask('runs.start', { ...request, name: null, settings, startFrom: [] });
  async function callListOf(run: number) {
    await soon(() => statuses(run)).toEqual(['finished']);
    const list = { run, anchors: ['d'] };
    await service.exportTo({ list, path: files.path('calls.csv') });
    return readFileSync(files.path('calls.csv'), 'utf8').match(/Dee Elm|asthma/g);
  }

  expect(await callListOf(await start())).toEqual(['Dee Elm']);
  await ask('runs.compare', { ...request, goal: budget(1), methods: ['degree'], seconds: 10 });
  const [compared] = await ask('runs.list', {});
  expect(await callListOf(compared.id)).toEqual(['Dee Elm']);
  await ask('graphs.joinTable', { graph, file: table, options: {}, replace: false });
  expect(await callListOf(await start())).toEqual(['Dee Elm', 'asthma']);
});
