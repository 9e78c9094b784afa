import type { FileFilter } from 'electron';
import { EXPORTS, EXTENSION_TITLES, type ExportContent } from '../../src-shared/exports';
import type { DialogText } from './dialogs';
import { WORKSPACE_EXTENSION } from './launch-arguments';

const ALL_FILES: FileFilter = { name: 'All files', extensions: ['*'] };
const WORKSPACES: FileFilter = { name: 'Holdfast workspaces', extensions: [WORKSPACE_EXTENSION] };

export const DIALOGS = {
  newWorkspace: { title: 'New workspace', filters: [WORKSPACES] },
  openWorkspace: { title: 'Open a workspace', filters: [WORKSPACES, ALL_FILES] },
  pickFolder: { title: 'Choose the folder of an export or a log', filters: [], isForFolder: true },
  saveCopy: { title: 'Save a copy', filters: [WORKSPACES] },
  saveImage: { title: 'Save as an image', filters: [{ name: 'PNG image', extensions: ['png'] }] },
} satisfies Record<string, DialogText>;

export const PICK_PURPOSES = ['graph', 'newer', 'log', 'table', 'list'] as const;

// A file's format is found from its content, so none is hidden for its name.
export const PICK_DIALOGS: Record<(typeof PICK_PURPOSES)[number], DialogText> = {
  graph: { title: 'Import a network', filters: [ALL_FILES] },
  newer: { title: 'Choose a newer file', filters: [ALL_FILES] },
  log: { title: 'Choose a dated log', filters: [ALL_FILES] },
  table: { title: 'Choose a table of members', filters: [ALL_FILES] },
  list: { title: 'Choose a list of ids', filters: [ALL_FILES] },
};

export function exportDialog(content: ExportContent, preferred: string): DialogText {
  const { title, extensions } = EXPORTS[content];
  const filters = extensions
    .toSorted((a, b) => Number(b === preferred) - Number(a === preferred))
    .map((extension) => ({
      name: EXTENSION_TITLES[extension] ?? extension,
      extensions: [extension],
    }));
  return { title: `Export: ${title}`, filters };
}
