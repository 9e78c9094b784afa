// npm runs this before it packs Holdfast, and so also when it installs it from a git URL.
import { ensureBuilt } from './setup/build.mjs';
import { ensureDependencies } from './setup/dependencies.mjs';
import { main } from './setup/shell.mjs';

await main(() => {
  ensureDependencies();
  ensureBuilt('main', 'window');
});
