// Sets up all that the checks need and runs every one, so that a single run shows all that is wrong.
import { ensureElectronForTests } from './setup/electron.mjs';
import { prepareCheckout, prepareCode } from './setup/prepare-checkout.mjs';
import { main, say, startNode, takeFlag, tool } from './setup/shell.mjs';
import { ensureCompilerIfNeeded } from './setup/sqlite-addon.mjs';
import { runPlaywright } from './setup/virtual-display.mjs';

await main(async () => {
  ensureCompilerIfNeeded();
  await prepareCode('main', 'window');

  // These say little and use one core each, so they run together and beside the rest of the setup.
  say('\n== Lint, format and types');
  const started = [
    startNode(tool('eslint'), '--max-warnings=0', '.'),
    startNode(tool('prettier'), '--check', '.'),
    startNode(tool('typescript', 'tsc'), '--project', '.'),
  ];
  await prepareCheckout();
  const electron = await ensureElectronForTests(takeFlag('--test-runtime'));

  // All is downloaded. Node reads these at each start, and the tests start it a thousand times.
  delete process.env.NODE_EXTRA_CA_CERTS;
  say('\n== Unit tests');
  const unit = await startNode(tool('vitest'), 'run');
  const [lint, format, types] = await Promise.all(started);
  say('\n== Tests in Electron');
  const e2e = runPlaywright([], { HOLDFAST_ELECTRON: electron });

  const statuses = { lint, format, types, 'unit tests': unit, 'tests in Electron': e2e };
  const failed = Object.entries(statuses).flatMap(([name, status]) => (status === 0 ? [] : name));
  say(failed.length === 0 ? '\nAll checks passed.' : `\nFailed: ${failed.join(', ')}.`);
  return failed.length === 0 ? 0 : 1;
});
