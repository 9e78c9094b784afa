import { ensureSqliteAddon } from './setup/sqlite-addon.mjs';

ensureSqliteAddon();
