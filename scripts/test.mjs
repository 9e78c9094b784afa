// Sets up all that the checks need and runs every one, so that a single run shows all that is wrong.
import { ensureElectronForTests } from './setup/electron.mjs';
import { prepareCheckout } from './setup/prepare-checkout.mjs';
import { main, runInTerminal, say, takeFlag, tool } from './setup/shell.mjs';
import { ensureCompilerIfNeeded } from './setup/sqlite-addon.mjs';
import { runPlaywright } from './setup/virtual-display.mjs';

/** @param {...string} args */
const node = (...args) => runInTerminal(process.execPath, args);

await main(async () => {
  ensureCompilerIfNeeded();
  await prepareCheckout('main', 'window');
  const electron = await ensureElectronForTests(takeFlag('--test-runtime'));

  const checks = {
    Lint: () => node(tool('eslint'), '--max-warnings=0', '.'),
    Format: () => node(tool('prettier'), '--check', '.'),
    Types: () => node(tool('typescript', 'tsc'), '--project', '.'),
    'Unit tests': () => node(tool('vitest'), 'run'),
    'Tests in Electron': () => runPlaywright([], { HOLDFAST_ELECTRON: electron }),
  };
  const failed = [];
  for (const [name, check] of Object.entries(checks)) {
    say(`\n== ${name}`);
    if (check() !== 0) failed.push(name);
  }
  say(failed.length === 0 ? '\nAll checks passed.' : `\nFailed: ${failed.join(', ')}.`);
  return failed.length === 0 ? 0 : 1;
});
