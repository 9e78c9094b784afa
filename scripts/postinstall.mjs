import { say, SetupError } from './setup/shell.mjs';
import { ensureSqliteAddon } from './setup/sqlite-addon.mjs';

try {
  ensureSqliteAddon();
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  // Only workspaces need SQLite, so the install is still of use.
  say(error.message);
}
