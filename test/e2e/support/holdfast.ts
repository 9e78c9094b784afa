import { once } from 'node:events';
import { join, resolve } from 'node:path';
import { _electron, type ElectronApplication, type JSHandle, type Page } from '@playwright/test';
import type { BrowserWindow } from 'electron';
import type { OperationName, Reply, Request } from '../../../src-renderer/state/requests';

export const ROOT = resolve(import.meta.dirname, '../../..');

/** How to start the app of this checkout, or the packaged one, with its user data in `folder`. */
export function launchCommand(folder: string, extraArguments: string[] = []) {
  const { HOLDFAST_PACKAGED_APP: packaged, HOLDFAST_ELECTRON: electron } = process.env;
  const executablePath = packaged ?? electron;
  if (!executablePath) throw new Error('Run this with `npm run e2e`, which finds an Electron.');
  // Without D-Bus, a test cannot notify the desktop that it runs on, or keep it awake.
  const noBus = { DBUS_SESSION_BUS_ADDRESS: 'disabled:', DBUS_SYSTEM_BUS_ADDRESS: 'disabled:' };
  const env = { ...process.env, ...noBus } as Record<string, string>;
  // Editors that are built on Electron pass this on to their terminals.
  delete env.ELECTRON_RUN_AS_NODE;
  const args = [
    ...(packaged ? [] : [ROOT]),
    ...(process.platform === 'linux' ? ['--no-sandbox', '--disable-gpu'] : []),
    `--user-data-dir=${join(folder, 'user-data')}`,
    ...extraArguments,
  ];
  return { executablePath, args, env };
}

/** The real app under test. After `relaunch`, `page` and `electron` are new objects. */
export class Holdfast {
  electron!: ElectronApplication;
  page!: Page;
  /** Console errors and uncaught exceptions of the page. A test that expects some empties this. */
  errors: string[] = [];
  private running = false;

  /** `folder` holds the app's user data, and whatever the test puts there. */
  private constructor(
    readonly folder: string,
    private readonly isAnimated: boolean,
  ) {}

  /** With reduced motion: drawn in software, spinners and fades take much of a test's time. */
  static async launch(folder: string, ...extraArguments: string[]) {
    const holdfast = new Holdfast(folder, false);
    await holdfast.relaunch(...extraArguments);
    return holdfast;
  }

  /** As most users have it, for measuring. */
  static async launchAnimated(folder: string) {
    const holdfast = new Holdfast(folder, true);
    await holdfast.relaunch();
    return holdfast;
  }

  /** Quits, if the app runs, and starts it again with the same user data. */
  async relaunch(...extraArguments: string[]) {
    await this.quit();
    const command = launchCommand(this.folder, extraArguments);
    this.electron = await _electron.launch({ ...command, colorScheme: null, timeout: 120_000 });
    this.running = true;
    this.electron.process().once('exit', () => (this.running = false));
    const context = this.electron.context();
    context.setDefaultTimeout(30_000);
    context.on('weberror', (error) => this.errors.push(String(error.error().stack)));
    context.on('console', (message) => {
      if (message.type() === 'error') this.errors.push(message.text());
    });
    this.page = await this.electron.firstWindow();
    if (!this.isAnimated) await this.page.emulateMedia({ reducedMotion: 'reduce' });
    await this.page.locator('#root > *').first().waitFor({ state: 'attached' });
  }

  async quit() {
    if (this.running) await this.electron.close();
  }

  /** Ends the main process outright, as a crash or the task manager would. */
  async kill() {
    const exited = once(this.electron.process(), 'exit');
    process.kill(await this.electron.evaluate(() => process.pid), 'SIGKILL');
    await exited;
  }

  /** The `BrowserWindow`, in the main process. */
  window(): Promise<JSHandle<BrowserWindow>> {
    return this.electron.evaluateHandle(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]);
  }

  /** Asks the main process as the page does, and throws a refusal. */
  async request<Name extends OperationName>(name: Name, request: Request<Name>) {
    const outcome = await this.page.evaluate(
      ([endpoint, body]) => window.holdfast.request(endpoint as OperationName, body as never),
      [name, request as unknown],
    );
    if (!outcome.ok) throw new Error(outcome.message);
    return outcome.value as Reply<Name>;
  }

  /** Answers open and save dialogs from now on, which Playwright cannot click. Null cancels them. */
  async chooseInDialog(path: string | null) {
    await this.electron.evaluate(({ dialog }, chosen) => {
      const canceled = chosen === null;
      dialog.showOpenDialog = async () => ({ canceled, filePaths: canceled ? [] : [chosen] });
      dialog.showSaveDialog = async () => ({ canceled, filePath: chosen ?? '' });
    }, path);
  }

  /** Clicks an item of the native menu: a `MenuCommand`, or another id of desktop/menu.ts. */
  async menu(id: string) {
    await this.electron.evaluate(({ Menu }, itemId) => {
      const item = Menu.getApplicationMenu()?.getMenuItemById(itemId);
      if (!item?.enabled) throw new Error(`The menu has no enabled item "${itemId}".`);
      item.click();
    }, id);
  }

  /** Drags a file from the system onto the middle of the window. */
  async drop(path: string) {
    const middle = await this.page.evaluate(() => ({ x: innerWidth / 2, y: innerHeight / 2 }));
    const session = await this.electron.context().newCDPSession(this.page);
    const data = { items: [], files: [path], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', { type, ...middle, data });
    }
    await session.detach();
  }

  /** Sets the size of the page, without the window's frame and menu bar. */
  async resize(width: number, height: number) {
    const window = await this.window();
    await window.evaluate((it, size) => it.setContentSize(size.width, size.height), {
      width,
      height,
    });
    await this.page.waitForFunction((wanted) => innerWidth === wanted, width);
  }
}
