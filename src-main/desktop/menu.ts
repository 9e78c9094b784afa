import { app, Menu, shell, type BrowserWindow, type MenuItemConstructorOptions } from 'electron';
import type { AppState, MenuCommand } from '../../src-shared/api';
import { THEMES } from '../../src-shared/api/host';
import type { Host } from './host';

type Item = MenuItemConstructorOptions;

const IS_MAC = process.platform === 'darwin';
const SEPARATOR: Item = { type: 'separator' };
const THEME_LABELS = { system: 'Follow the System', light: 'Light', dark: 'Dark' };

export function setApplicationMenu(state: AppState, host: Host, logPath: string): void {
  const always = (id: MenuCommand, label: string, accelerator?: string): Item => ({
    id,
    label,
    accelerator,
    click: () => host.send({ type: 'menu', command: id }),
  });
  const inWorkspace: typeof always = (...item) => ({
    ...always(...item),
    enabled: state.workspace !== null,
  });

  const file: Item[] = [
    always('new-workspace', 'New Workspace…', 'CmdOrCtrl+Shift+N'),
    always('open-workspace', 'Open Workspace…', 'CmdOrCtrl+O'),
    { label: 'Open Recent', submenu: recentItems(state, host) },
    always('open-sample', 'Open the Sample'),
    SEPARATOR,
    always('import', 'Import a Network…', 'CmdOrCtrl+I'),
    always('import-folder', 'Import a Folder…'),
    inWorkspace('new-run', 'New Run', 'CmdOrCtrl+N'),
    inWorkspace('export', 'Export…', 'CmdOrCtrl+E'),
    SEPARATOR,
    inWorkspace('save-copy', 'Save a Copy…', 'CmdOrCtrl+Shift+S'),
    inWorkspace('close-workspace', 'Close Workspace', 'CmdOrCtrl+Shift+W'),
    SEPARATOR,
    { role: IS_MAC ? 'close' : 'quit' },
  ];
  const edit: Item[] = [
    ...roles('undo', 'redo'),
    SEPARATOR,
    ...roles('cut', 'copy', 'paste', 'selectAll'),
    SEPARATOR,
    inWorkspace('find', 'Find', 'CmdOrCtrl+F'),
  ];
  const view: Item[] = [
    inWorkspace('show-graph', 'Graph', 'CmdOrCtrl+1'),
    inWorkspace('show-history', 'History', 'CmdOrCtrl+2'),
    inWorkspace('show-compare', 'Compare', 'CmdOrCtrl+3'),
    SEPARATOR,
    { label: 'Theme', submenu: themeItems(state, host) },
    ...roles('resetZoom', 'zoomIn', 'zoomOut', 'togglefullscreen'),
    ...(app.isPackaged ? [] : roles('toggleDevTools')),
  ];
  const help: Item[] = [
    always('show-concepts', 'How Holdfast Works', 'F1'),
    { id: 'show-log', label: 'Show the Log File', click: () => shell.showItemInFolder(logPath) },
    ...(IS_MAC ? [] : roles('about')),
  ];

  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(IS_MAC ? roles('appMenu') : []),
      { label: '&File', submenu: file },
      { label: '&Edit', submenu: edit },
      { label: '&View', submenu: view },
      ...(IS_MAC ? roles('windowMenu') : []),
      { label: '&Help', role: 'help', submenu: help },
    ]),
  );
}

/** Electron shows no menu on a right click unless it is given one. */
export function offerTextMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_, { isEditable, selectionText }) => {
    if (!isEditable && !selectionText) return;
    const items = isEditable ? roles('cut', 'copy', 'paste', 'selectAll') : roles('copy');
    Menu.buildFromTemplate(items).popup({ window });
  });
}

function roles(...names: Item['role'][]): Item[] {
  return names.map((role) => ({ role }));
}

function recentItems({ recent }: AppState, host: Host): Item[] {
  const workspaces = recent.map(({ key, name, folder, missing }): Item => ({
    id: `recent-${key}`,
    // A single ampersand would mark the item's access key.
    label: `${name} — ${folder}`.replaceAll('&', '&&'),
    enabled: !missing,
    click: () => void host.openOrReport(host.recent.pathOf(key)),
  }));
  const clear: Item = {
    id: 'clear-recent',
    label: 'Clear the List',
    enabled: recent.length > 0,
    click: () => host.clearRecent(),
  };
  return [...workspaces, SEPARATOR, clear];
}

function themeItems(state: AppState, host: Host): Item[] {
  return THEMES.map((theme) => ({
    id: `theme-${theme}`,
    label: THEME_LABELS[theme],
    type: 'radio',
    checked: theme === state.theme,
    click: () => host.setTheme(theme),
  }));
}
