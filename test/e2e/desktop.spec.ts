import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdir, rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { MenuItem, Notification } from 'electron';
import { addSample } from './seed';
import { title } from './steps';
import { expect, test } from './support/fixtures';
import { launchCommand, type Holdfast } from './support/holdfast';
import {
  defaultWorkspace,
  expectStatus,
  expectSteps,
  expectToResume,
  startSearch,
  stored,
} from './support/searches';

function menuItems(holdfast: Holdfast) {
  return holdfast.electron.evaluate(({ Menu }) => {
    const all = (items: MenuItem[]): MenuItem[] =>
      items.flatMap((item) => [item, ...all(item.submenu?.items ?? [])]);
    return all(Menu.getApplicationMenu()!.items).map(({ id, label, enabled, accelerator }) => ({
      id,
      label,
      enabled,
      accelerator,
    }));
  });
}

async function createWorkspace(holdfast: Holdfast, name: string) {
  const path = join(holdfast.folder, `${name}.holdfast`);
  await holdfast.chooseInDialog(path);
  await holdfast.menu('new-workspace');
  await expectWorkspace(holdfast, name);
  return path;
}

async function expectWorkspace(holdfast: Holdfast, name: string) {
  const window = await holdfast.window();
  // Unlike `poll`, this asks again when the debugger loses its answer in a busy main process.
  await expect(async () => {
    expect(await window.evaluate((it) => it.getTitle())).toBe(`${name} — Holdfast`);
  }).toPass({ timeout: 30_000 });
}

/** Records what the app tells the system, and shows no notification. */
function watchSystem(holdfast: Holdfast) {
  return holdfast.electron.evaluateHandle(({ BrowserWindow, Notification, powerSaveBlocker }) => {
    const bars: number[] = [];
    const notifications: Notification[] = [];
    const blockers: number[] = [];
    const { start } = powerSaveBlocker;
    powerSaveBlocker.start = (type) =>
      blockers[blockers.push(start.call(powerSaveBlocker, type)) - 1];
    BrowserWindow.getAllWindows()[0].setProgressBar = (progress) => void bars.push(progress);
    Notification.isSupported = () => true;
    Notification.prototype.show = function () {
      notifications.push(this);
    };
    const isAwake = () => blockers.some((id) => powerSaveBlocker.isStarted(id));
    return { bars, notifications, isAwake };
  });
}

test('has menus with shortcuts, and keeps recent workspaces, theme and window', async ({
  holdfast,
}) => {
  const items = await menuItems(holdfast);
  const shortcuts = items.flatMap(({ accelerator }) => accelerator ?? []);
  expect(shortcuts).toEqual([...new Set(shortcuts)]);
  expect(items.find(({ id }) => id === 'new-run')).toMatchObject({ enabled: false });

  const moved = await createWorkspace(holdfast, 'Spring');
  await createWorkspace(holdfast, 'R&D 研究');
  await addSample(holdfast);
  // The shortcut shows the history of a graph, so the page has to know of one.
  const sidebar = holdfast.page.getByRole('navigation', { name: 'Workspace' });
  await expect(sidebar.getByRole('group')).toHaveCount(1);
  await expect
    .poll(async () => (await menuItems(holdfast)).find(({ id }) => id === 'new-run')?.enabled)
    .toBe(true);
  const appWindow = await holdfast.window();
  // Only the focused window takes a shortcut, and another test's may open on this display at any time.
  await expect(async () => {
    // Playwright's keys go to the page alone; these pass through the window, as real ones do.
    await appWindow.evaluate((window) => {
      const modifier = process.platform === 'darwin' ? 'meta' : 'control';
      window.focus();
      window.webContents.sendInputEvent({ type: 'keyDown', keyCode: '2', modifiers: [modifier] });
    });
    await expect(title(holdfast.page)).toHaveText('History', { timeout: 2000 });
  }).toPass({ timeout: 60_000 });

  await holdfast.menu('theme-dark');
  const bounds = { x: 60, y: 80, width: 950, height: 640 };
  await (await holdfast.window()).evaluate((window, to) => window.setBounds(to), bounds);
  await holdfast.page.waitForFunction((width) => outerWidth === width, bounds.width);
  await holdfast.quit();
  await rename(moved, `${moved}.moved`);
  await holdfast.relaunch();

  await expect(title(holdfast.page)).toHaveText('History');
  await expect(holdfast.page.locator('.radix-themes.dark').first()).toBeVisible();
  expect(await (await holdfast.window()).evaluate((window) => window.getBounds())).toEqual(bounds);
  const recent = (await menuItems(holdfast)).filter(({ id }) => id?.startsWith('recent-'));
  expect(recent).toMatchObject([
    { label: expect.stringMatching(/^My workspace/), enabled: true },
    { label: expect.stringMatching(/^R&&D 研究/), enabled: true },
    { label: expect.stringMatching(/^Spring/), enabled: false },
  ]);
  await holdfast.menu(recent[1].id);
  await expectWorkspace(holdfast, 'R&D 研究');
});

test('keeps the machine awake and shows progress while a search runs, and tells of its end', async ({
  holdfast,
}) => {
  const system = await watchSystem(holdfast);
  const isAwake = () => system.evaluate((it) => it.isAwake());
  const bar = () => system.evaluate((it) => it.bars.at(-1));
  const run = await startSearch(holdfast, { seconds: 11 });
  await expect.poll(bar).toBeGreaterThan(0);
  expect(await bar()).toBeLessThanOrEqual(1);
  expect(await isAwake()).toBe(true);

  await holdfast.request('runs.pause', { run });
  await expect.poll(isAwake).toBe(false);
  expect(await bar()).toBe(-1);

  const window = await holdfast.window();
  await window.evaluate((it) => it.hide());
  await holdfast.request('runs.resume', { run, seconds: null });
  await expect.poll(isAwake).toBe(true);
  const { name, best } = await expectStatus(holdfast, run, 'finished');
  await expect.poll(isAwake).toBe(false);
  expect(await bar()).toBe(-1);
  expect(
    await system.evaluate((it) => it.notifications.map(({ title, body }) => ({ title, body }))),
  ).toEqual([
    {
      title: `${name}: finished`,
      body: `Gain ${best!.gain.toLocaleString('en')} with 40 anchors.`,
    },
  ]);

  await system.evaluate((it) => it.notifications[0].emit('click'));
  await expect(title(holdfast.page)).toHaveText(name);
  expect(await window.evaluate((it) => it.isVisible())).toBe(true);
});

test('pauses and saves a search when the window is closed', async ({ holdfast }) => {
  const run = await startSearch(holdfast);
  await expectSteps(holdfast, run);
  const before = await stored(holdfast, run);
  const exited = once(holdfast.electron.process(), 'exit');
  await (await holdfast.window()).evaluate((window) => void setImmediate(() => window.close()));
  await exited;
  const files = await readdir(dirname(defaultWorkspace(holdfast)));
  expect(files.filter((file) => file.startsWith('My workspace'))).toEqual([
    'My workspace.holdfast',
  ]);

  await holdfast.relaunch();
  const after = await stored(holdfast, run);
  // A run that was merely abandoned is paused too, but with a message that says so.
  expect(after).toMatchObject({ status: 'paused', message: null });
  // Steps are counted a trial at a time, and so may not have moved since the last save.
  expect(after.seconds).toBeGreaterThan(before.seconds);
  await expectToResume(holdfast, run);
});

test('hands a second launch to the first, with the workspace that it names', async ({
  holdfast,
}) => {
  async function launchAgain(...extraArguments: string[]) {
    const { executablePath, args, env } = launchCommand(holdfast.folder, extraArguments);
    const second = spawn(executablePath, args, { env, cwd: holdfast.folder, stdio: 'ignore' });
    expect(await once(second, 'exit')).toEqual([0, null]);
  }
  await createWorkspace(holdfast, 'Весна 2');
  const run = await startSearch(holdfast);

  await launchAgain();
  await expectSteps(holdfast, run);
  await launchAgain('Весна 2.holdfast');
  await expectWorkspace(holdfast, 'Весна 2');
  expect(holdfast.electron.windows()).toHaveLength(1);

  await holdfast.request('workspace.openDefault', {});
  expect(await stored(holdfast, run)).toMatchObject({ status: 'paused', message: null });
});
