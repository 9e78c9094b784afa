/** Brings the app to a state by its own requests, for tests of the screens that come after. */
import { writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { expect } from '@playwright/test';
import { CHANNELS } from '../../src-main/desktop/channels';
import { OPEN_PLAN, type CampaignPlan } from '../../src-shared/plan';
import { DEFAULT_SETTINGS, type RunSettings } from '../../src-shared/run-settings';
import type { Holdfast } from './support/holdfast';

async function pick(holdfast: Holdfast, path: string, purpose: 'graph' | 'table') {
  await holdfast.chooseInDialog(path);
  return (await holdfast.request('files.pick', { purpose }))!.handle;
}

export async function writeLines(holdfast: Holdfast, name: string, lines: string[]) {
  const path = join(holdfast.folder, name);
  await writeFile(path, lines.join('\n'));
  return path;
}

export async function addSample(holdfast: Holdfast) {
  await holdfast.request('workspace.openDefault', {});
  return (await holdfast.request('graphs.addSample', {})).id;
}

export async function importFile(holdfast: Holdfast, path: string) {
  await holdfast.request('workspace.openDefault', {});
  const file = await pick(holdfast, path, 'graph');
  return (await holdfast.request('graphs.import', { file, options: {}, name: basename(path) }))!.id;
}

export async function joinTable(holdfast: Holdfast, graph: number, path: string, label: string) {
  const file = await pick(holdfast, path, 'table');
  await holdfast.request('graphs.joinTable', { graph, file, options: {}, replace: true });
  await holdfast.request('graphs.setLabel', { graph, column: label });
}

interface RunRequest extends Partial<RunSettings> {
  budget: number;
  name?: string;
  plan?: Partial<CampaignPlan>;
}

export async function startRun(holdfast: Holdfast, graph: number, request: RunRequest) {
  const { budget, name = null, plan, ...settings } = request;
  const goal = { kind: 'budget', amount: budget } as const;
  const run = await holdfast.request('runs.start', {
    graph,
    name,
    settings: { ...DEFAULT_SETTINGS, method: 'greedy', goal, ...settings },
    plan: { ...OPEN_PLAN, ...plan },
    startFrom: [],
  });
  return run;
}

export async function finishRun(holdfast: Holdfast, graph: number, request: RunRequest) {
  const run = await startRun(holdfast, graph, request);
  const status = async () => (await holdfast.request('runs.get', { run })).status;
  await expect.poll(status, { intervals: [50], timeout: 120_000 }).toBe('finished');
  return run;
}

/** As when the notification of a run's end is clicked. */
export async function showRun(holdfast: Holdfast, run: number) {
  const { name } = await holdfast.request('runs.get', { run });
  await holdfast.electron.evaluate(
    ({ BrowserWindow }, { channel, event }) =>
      BrowserWindow.getAllWindows()[0].webContents.send(channel, event),
    { channel: CHANNELS.event, event: { type: 'show-run', run } },
  );
  await holdfast.page.getByRole('heading', { level: 1, name }).waitFor();
}
