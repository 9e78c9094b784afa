import { randomUUID } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import { app, nativeTheme, type BrowserWindow } from 'electron';
import { version } from '../../package.json';
import type { AppEvent, AppState, GraphId, PickedFile, WorkspaceInfo } from '../../src-shared/api';
import { InputError, messageOf } from '../../src-shared/errors';
import { Service } from '../jobs/service/service';
import { firstWarningOf } from '../workspace/location';
import { Activity } from './activity';
import { BUNDLED } from './bundled-files';
import { CHANNELS } from './channels';
import type { Log } from './log';
import { OpenWorkspace } from './open-workspace';
import type { Preferences } from './preferences';
import { describeWorkspace, RecentWorkspaces } from './recent-workspaces';
import { spawnWorker } from './spawn-worker';
import { bringToFront } from './window';

/** The only way from the window to a file: a token for a path that the user picked or dropped. */
class FileHandles {
  private readonly paths = new Map<string, string>();

  issue(path: string): PickedFile {
    const handle = randomUUID();
    this.paths.set(handle, path);
    return { handle, name: basename(path) };
  }

  resolve(handle: string): string {
    const path = this.paths.get(handle);
    if (path === undefined) throw new InputError('That file was not chosen here. Choose it again.');
    return path;
  }
}

/** The state of the app outside any workspace. It tells the window of every change. */
export class Host {
  readonly files = new FileHandles();
  readonly workspace = new OpenWorkspace((path, create) => this.startService(path, create));
  readonly recent: RecentWorkspaces;
  private readonly activity: Activity;
  private problem: string | null = null;
  private warning: string | null = null;

  constructor(
    private readonly window: BrowserWindow,
    private readonly preferences: Preferences,
    private readonly log: Log,
    private readonly onChange: (state: AppState) => void,
  ) {
    this.recent = new RecentWorkspaces(preferences);
    this.activity = new Activity(window);
  }

  state(): AppState {
    const { path } = this.workspace;
    return {
      version,
      cores: availableParallelism(),
      theme: this.preferences.values.theme,
      workspace: path === null ? null : describeWorkspace(path),
      recent: this.recent.list(),
      screen: path === null ? null : this.recent.screenOf(path),
      problem: this.problem,
      warning: this.warning,
    };
  }

  async open(file: string, { create = false } = {}): Promise<WorkspaceInfo> {
    const path = await this.workspace.open(file, create);
    this.recent.visit(path, create ? { screen: null, sources: {} } : {});
    app.addRecentDocument(path);
    const warnings = [this.workspace.notice, firstWarningOf(path, app.getPath('userData'))];
    this.workspaceChanged(warnings.filter(Boolean).join(' ') || null);
    return describeWorkspace(path);
  }

  /** For a workspace named from outside the page, where no request could carry a refusal back. */
  async openOrReport(file: string): Promise<void> {
    try {
      await this.open(file);
    } catch (error) {
      this.log.failure('Opening a workspace', error);
      this.problem = messageOf(error);
      this.changed();
    }
  }

  async close(): Promise<void> {
    await this.workspace.close();
    this.workspaceChanged();
  }

  rememberScreen(screen: string): void {
    if (this.workspace.path !== null) this.recent.visit(this.workspace.path, { screen });
  }

  rememberSource(graph: GraphId, handle: string): void {
    const { path } = this.workspace;
    if (path !== null) this.recent.rememberSource(path, graph, this.files.resolve(handle));
  }

  sourceOf(graph: GraphId): PickedFile | null {
    const { path } = this.workspace;
    const source = path === null ? null : this.recent.sourceOf(path, graph);
    return source === null ? null : this.files.issue(source);
  }

  clearRecent(): void {
    this.preferences.update({ recent: [] });
    app.clearRecentDocuments();
    this.changed();
  }

  setTheme(theme: AppState['theme']): void {
    this.preferences.update({ theme });
    nativeTheme.themeSource = theme;
    this.changed();
  }

  /** Brings the taskbar and the sleep blocker in line with what is running. */
  refreshActivity(): void {
    this.activity.setRunning(this.workspace.isRunning);
  }

  send(event: AppEvent): void {
    if (this.window.isDestroyed() || this.window.webContents.isCrashed()) return;
    this.window.webContents.send(CHANNELS.event, event);
  }

  private workspaceChanged(warning: string | null = null): void {
    this.preferences.update({ lastWorkspace: this.workspace.path });
    this.problem = null;
    this.warning = warning;
    this.refreshActivity();
    this.changed();
  }

  private changed(): void {
    this.onChange(this.state());
    this.send({ type: 'app-changed' });
  }

  private startService(path: string, create: boolean): Service {
    return new Service({
      path,
      create,
      spawn: spawnWorker,
      threadEntry: BUNDLED.engineThread,
      sampleFolder: BUNDLED.samples,
      resolveFile: (handle) => this.files.resolve(handle),
      emit: (event) => this.relay(event),
      onRunEnded: (run) =>
        this.activity.announce(run, () => {
          bringToFront(this.window);
          this.send({ type: 'show-run', run: run.id });
        }),
      log: (line, error) => this.log.write(line, error),
    });
  }

  private relay(event: AppEvent): void {
    if (event.type === 'runs-changed') this.refreshActivity();
    if (event.type === 'run-progress') this.activity.showProgress(event.progress.fraction);
    if (event.type === 'import-progress' || event.type === 'backtest-progress')
      this.activity.showProgress(event.fraction);
    this.send(event);
  }
}
