/** This loads SQLite, so only a command with `--workspace` imports it. */
import { homedir } from 'node:os';
import { join } from 'node:path';
import { backupNoteOf } from '../workspace/backups';
import { firstWarningOf } from '../workspace/location';
import { Workspace } from '../workspace/workspace';
import { note } from './terminal/output';

/** A command outlasts another program's long transaction, where the window could not wait. */
const PATIENCE_MS = 30_000;

/** The same that Electron gives the app. */
function settingsFolder(): string {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  if (process.platform === 'darwin') return join(homedir(), 'Library/Application Support/Holdfast');
  const settings = process.platform === 'win32' ? APPDATA : XDG_CONFIG_HOME;
  return join(settings || join(homedir(), '.config'), 'Holdfast');
}

export async function withWorkspace<Result>(
  path: string,
  use: (workspace: Workspace) => Result | Promise<Result>,
  { create = false } = {},
): Promise<Result> {
  const workspace = Workspace.open(path, { create, patienceMs: PATIENCE_MS });
  try {
    const backupNote = backupNoteOf(workspace.db);
    if (backupNote !== null) note(backupNote);
    const warning = firstWarningOf(workspace.path, settingsFolder());
    if (warning !== null) note(warning);
    return await use(workspace);
  } finally {
    workspace.close();
  }
}
