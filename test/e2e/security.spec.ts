import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeLines } from './seed';
import { button, rowsOf } from './steps';
import { expect, test } from './support/fixtures';
import type { Holdfast } from './support/holdfast';

const PAGE = 'holdfast://app/index.html';

/** A server on this machine that counts who connects. */
async function listen() {
  let connections = 0;
  const server = createServer((socket) => {
    connections++;
    socket.destroy();
  }).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  return { url, connections: () => connections };
}

function refusalOf(holdfast: Holdfast, name: unknown, request: unknown) {
  return holdfast.request(name as never, request as never).then(
    () => 'accepted',
    (error) => error.message,
  );
}

test('gives the page no Node, no foreign code and no permissions', async ({ holdfast }) => {
  const { page } = holdfast;
  const globals = ['require', 'process', 'Buffer', 'module', 'electron', 'ipcRenderer'];
  expect(await page.evaluate((names) => names.filter((name) => name in window), globals)).toEqual(
    [],
  );
  expect(await page.evaluate(() => Object.keys(window.holdfast).sort())).toEqual([
    'acceptDrop',
    'request',
    'subscribe',
  ]);
  const settings = await (
    await holdfast.window()
  ).evaluate(({ webContents }) =>
    // Electron has no documented way to read them back.
    (webContents as unknown as { getLastWebPreferences(): unknown }).getLastWebPreferences(),
  );
  expect(settings).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
    allowRunningInsecureContent: false,
    experimentalFeatures: false,
    webviewTag: false,
  });

  await page.evaluate(() => {
    const script = document.createElement('script');
    script.textContent = 'window.hasRun = true';
    document.head.append(script);
    setTimeout('window.hasRun = true');
  });
  await expect.poll(() => holdfast.errors.length).toBe(2);
  expect(holdfast.errors.splice(0).join()).toMatch(/Content Security Policy/);
  expect(await page.evaluate(() => 'hasRun' in window)).toBe(false);
  expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied');
});

test('lets the page go nowhere else, and open no window', async ({ holdfast }) => {
  const server = await listen();
  const file = pathToFileURL(await writeLines(holdfast, 'page.html', ['<p>Hello</p>'])).href;
  const window = await holdfast.window();
  const attempts = await window.evaluateHandle(({ webContents }) => {
    const prevented: boolean[] = [];
    webContents.on('will-frame-navigate', (event) => prevented.push(event.defaultPrevented));
    return prevented;
  });

  for (const url of [file, server.url, `${PAGE}?again`]) {
    expect(await holdfast.page.evaluate((to) => open(to), url)).toBeNull();
    await holdfast.page.evaluate((to) => location.assign(to), url);
  }
  // Chromium itself refuses the file, before Electron is asked.
  await expect.poll(() => attempts.jsonValue()).toEqual([true, true]);
  expect(await window.evaluate(({ webContents }) => webContents.getURL())).toBe(PAGE);
  expect(holdfast.electron.windows()).toHaveLength(1);
  expect(server.connections()).toBe(0);
  expect(holdfast.errors.splice(0).join()).toMatch(/Not allowed to load local resource/);

  const statuses = await holdfast.electron.evaluate(
    ({ net }, paths) =>
      Promise.all(paths.map(async (path) => (await net.fetch(`holdfast://app/${path}`)).status)),
    ['index.html', '../main/cli.js', '..%2Fmain%2Fcli.js', '%2E%2E/main/cli.js'],
  );
  expect(statuses).toEqual([200, 404, 404, 404]);
});

test('refuses paths, malformed requests and other senders', async ({ holdfast }) => {
  await holdfast.request('workspace.openDefault', {});
  const path = await writeLines(holdfast, 'private.csv', ['a,b', 'b,c']);
  const exported = { list: { anchorSet: 1, size: 1 }, content: 'anchors', extension: 'csv' };
  const cases: [unknown, unknown, RegExp][] = [
    ['graphs.preview', { file: path, options: {} }, /refused: file/],
    ['graphs.preview', { file: randomUUID(), options: {} }, /not chosen here/],
    ['workspace.open', { path }, /refused: .*path/],
    ['workspace.openRecent', { key: path }, /not a recent workspace/],
    ['files.export', { ...exported, path }, /refused: .*path/],
    ['files.export', { ...exported, extension: '../csv' }, /refused: extension/],
    ['runs.get', { run: '1 OR 1' }, /refused: run/],
    ['runs.get', { run: -1 }, /refused: run/],
    ['runs.get', null, /refused/],
    ['runs.erase', {}, /no such operation/],
    ['constructor', {}, /no such operation/],
    [{}, {}, /no such operation/],
  ];
  for (const [name, request, refusal] of cases) {
    expect(await refusalOf(holdfast, name, request)).toMatch(refusal);
  }
  const forged = await holdfast.page.evaluate(
    (name) => window.holdfast.acceptDrop(Object.assign(new File([''], name), { path: name })),
    path,
  );
  expect(forged).toMatchObject({ ok: false, message: expect.stringMatching(/not a file on/) });
  expect(await holdfast.request('graphs.list', {})).toEqual([]);

  const preload = await writeLines(holdfast, 'other.cjs', [
    "const { contextBridge, ipcRenderer } = require('electron');",
    "contextBridge.exposeInMainWorld('ask', () => ipcRenderer.invoke('holdfast:request', 'app.state', {}));",
  ]);
  const answer = await holdfast.electron.evaluate(async ({ BrowserWindow }, script) => {
    const other = new BrowserWindow({ show: false, webPreferences: { preload: script } });
    await other.loadURL('data:text/html,');
    return other.webContents.executeJavaScript('ask()').finally(() => other.destroy());
  }, preload);
  expect(answer).toEqual({ ok: false, message: 'The request was refused: unknown sender.' });
});

test('makes no network request, and lets none be made', async ({ holdfast }) => {
  const netLog = join(holdfast.folder, 'net-log.json');
  await holdfast.relaunch(`--log-net-log=${netLog}`);
  await button(holdfast.page, /^Try the sample/).click();
  await expect(rowsOf(holdfast.page, 'Anchors').first()).toBeVisible();
  await holdfast.quit();
  // Chromium's record of all that its network stack does: a line of constants, then one per event.
  const [head, ...lines] = (await readFile(netLog, 'utf8')).split('\n');
  const types: Record<string, number> = JSON.parse(`${head.slice(0, -1)}}`).constants.logEventTypes;
  const seen = new Set(lines.map((line) => Number(/"type":(\d+)}\]?,?$/.exec(line)?.[1])));
  const happened = Object.keys(types).filter((name) => seen.has(types[name]));
  expect(happened).not.toEqual([]);
  expect(
    happened.filter((name) => /^(URL_REQUEST|REQUEST|HOST_RESOLVER|TCP|UDP|SOCKET)/.test(name)),
  ).toEqual([]);

  await holdfast.relaunch();
  const server = await listen();
  await expect(holdfast.page.evaluate((url) => fetch(url), server.url)).rejects.toThrow(/fetch/);
  await expect(
    holdfast.electron.evaluate(({ net }, url) => net.fetch(url), server.url),
  ).rejects.toThrow(/BLOCKED_BY_CLIENT/);
  expect(server.connections()).toBe(0);
  expect(holdfast.errors.splice(0).join()).toMatch(/Content Security Policy/);
  await expect(fetch(server.url)).rejects.toThrow();
  expect(server.connections(), 'the server counts what does reach it').toBeGreaterThan(0);
});
