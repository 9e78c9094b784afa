import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { app, dialog } from 'electron';
import { version } from '../../package.json';
import { messageOf } from '../../src-shared/errors';
import { workspaceIn } from './launch-arguments';
import { lockDown } from './lockdown';
import { Log } from './log';
import { registerScheme } from './renderer-scheme';
import { start, type Reveal } from './start';

/** The same as `appId` in electron-builder.yml, or Windows shows no notifications. */
const APP_ID = 'org.holdfast.app';

function launch(named: string | null): void {
  const log = new Log(join(app.getPath('userData'), 'logs'));
  log.write(`Holdfast ${version}, Electron ${process.versions.electron}, ${process.platform}`);
  process.on('uncaughtException', (error) => log.failure('The main process', error));
  process.on('unhandledRejection', (error) => log.failure('The main process', error));

  if (process.platform === 'win32')
    app.setAppUserModelId(app.isPackaged ? APP_ID : process.execPath);
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: version });
  registerScheme();
  lockDown();

  const started: Promise<Reveal> = app.whenReady().then(() => start(log, named));
  started.catch((error) => {
    log.failure('Starting', error);
    dialog.showErrorBox('Holdfast could not start', messageOf(error));
    app.exit(1);
  });

  const reveal: Reveal = (workspace) => void started.then((show) => show(workspace));
  app.on('second-instance', (_event, _argv, _folder, data) => {
    const { url } = data as { url: string };
    reveal(url === '' ? null : fileURLToPath(url));
  });
  // macOS names a file by this event, and not by an argument, even before the app is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    if (app.isReady()) reveal(path);
    else named = path;
  });
}

// A second launch hands its workspace to the first. Chromium reorders the arguments that it
// forwards, so the path travels as data; and as a URL, since only ASCII arrives whole on Linux.
const workspace = workspaceIn(process.argv.slice(1));
const url = workspace === null ? '' : pathToFileURL(workspace).href;
if (app.requestSingleInstanceLock({ url })) launch(workspace);
else app.quit();
