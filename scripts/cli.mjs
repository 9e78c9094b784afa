import { ensureBuilt } from './setup/build.mjs';
import { main } from './setup/shell.mjs';
import { ensureSqliteAddon } from './setup/sqlite-addon.mjs';

await main(async () => {
  ensureSqliteAddon();
  ensureBuilt('main');
  // npm moves to the checkout, but relative paths mean the folder where the command was typed.
  process.chdir(process.env.INIT_CWD ?? '.');
  await import(new URL('../out/main/cli.js', import.meta.url).href);
});
