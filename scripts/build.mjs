import { ensureBuilt } from './setup/build.mjs';
import { main } from './setup/shell.mjs';

await main(() => {
  ensureBuilt('main');
  if (!process.argv.includes('--main-only')) ensureBuilt('window');
});
