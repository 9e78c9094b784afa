import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { app, dialog, type BrowserWindow, type FileFilter } from 'electron';
import {
  EXPORTS,
  EXTENSION_TITLES,
  extensionsInApp,
  type ExportContent,
} from '../../src-shared/exports';
import { WORKSPACE_EXTENSION } from './launch-arguments';
import type { Preferences } from './preferences';

export interface DialogText {
  title: string;
  filters: FileFilter[];
  isForFolder?: boolean;
}

const ALL_FILES: FileFilter = { name: 'All files', extensions: ['*'] };
const WORKSPACES: FileFilter = { name: 'Holdfast workspaces', extensions: [WORKSPACE_EXTENSION] };

export const DIALOGS = {
  newWorkspace: { title: 'New workspace', filters: [WORKSPACES] },
  openWorkspace: { title: 'Open a workspace', filters: [WORKSPACES, ALL_FILES] },
  pickFolder: { title: 'Choose the folder of an export or a log', filters: [], isForFolder: true },
  saveCopy: { title: 'Save a copy', filters: [WORKSPACES] },
  saveImage: { title: 'Save as an image', filters: [{ name: 'PNG image', extensions: ['png'] }] },
} satisfies Record<string, DialogText>;

export const PICK_PURPOSES = ['graph', 'newer', 'log', 'table', 'list', 'answers'] as const;

// A file's format is found from its content, so none is hidden for its name.
export const PICK_DIALOGS: Record<(typeof PICK_PURPOSES)[number], DialogText> = {
  graph: { title: 'Import a network', filters: [ALL_FILES] },
  newer: { title: 'Choose a newer file', filters: [ALL_FILES] },
  log: { title: 'Choose a dated log', filters: [ALL_FILES] },
  table: { title: 'Choose a table of members', filters: [ALL_FILES] },
  answers: { title: 'Choose a call list with answers', filters: [ALL_FILES] },
  list: { title: 'Choose a list of ids', filters: [ALL_FILES] },
};

export function exportDialog(content: ExportContent, preferred: string): DialogText {
  const filters = extensionsInApp(content)
    .toSorted((a, b) => Number(b === preferred) - Number(a === preferred))
    .map((extension) => ({
      name: EXTENSION_TITLES[extension] ?? extension,
      extensions: [extension],
    }));
  return { title: `Export: ${EXPORTS[content].title}`, filters };
}

/** Native file dialogs that start where the last one ended. Null is a cancelled dialog. */
export class Dialogs {
  constructor(
    private readonly window: BrowserWindow,
    private readonly preferences: Preferences,
  ) {}

  async open({ isForFolder, ...text }: DialogText): Promise<string | null> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      ...text,
      defaultPath: this.startFolder(),
      properties: [isForFolder ? 'openDirectory' : 'openFile'],
    });
    return canceled ? null : this.remember(filePaths[0]);
  }

  /** The path has one of the filters' extensions, by default the first. */
  async save(text: DialogText, suggestedName: string): Promise<string | null> {
    const extensions = text.filters.flatMap((filter) => filter.extensions);
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      ...text,
      defaultPath: join(this.startFolder(), `${safeFileName(suggestedName)}.${extensions[0]}`),
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled) return null;
    this.remember(filePath);
    if (extensions.includes(extname(filePath).slice(1).toLowerCase())) return filePath;
    // Linux dialogs add no extension, so they have not asked about the file that is really written.
    const path = `${filePath}.${extensions[0]}`;
    return !existsSync(path) || (await this.confirmReplacing(path)) ? path : null;
  }

  private async confirmReplacing(path: string): Promise<boolean> {
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'warning',
      message: `“${basename(path)}” already exists. Do you want to replace it?`,
      buttons: ['Cancel', 'Replace'],
      cancelId: 0,
    });
    return response === 1;
  }

  private startFolder(): string {
    const { lastFolder } = this.preferences.values;
    return lastFolder !== null && existsSync(lastFolder) ? lastFolder : documentsFolder();
  }

  private remember(path: string): string {
    this.preferences.update({ lastFolder: dirname(path) });
    return path;
  }
}

function documentsFolder(): string {
  try {
    return app.getPath('documents');
  } catch {
    // Windows has none while a redirected Documents folder is offline.
    return app.getPath('home');
  }
}

/** Without the characters that some system bars from a file's name. */
function safeFileName(name: string): string {
  return name.replace(/[<>:"/\\|?*\p{Cc}]+/gu, ' ').trim();
}
