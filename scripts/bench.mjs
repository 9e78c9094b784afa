import { ensureBuilt } from './setup/build.mjs';
import { main, runInTerminal, tool } from './setup/shell.mjs';
import { ensureSqliteAddon } from './setup/sqlite-addon.mjs';

await main(() => {
  ensureSqliteAddon();
  ensureBuilt('main');
  const args = [tool('tsx'), 'test/bench/main.ts', ...process.argv.slice(2)];
  return runInTerminal(process.execPath, args);
});
