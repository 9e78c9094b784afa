// Takes the manual's screenshots. With arguments (FOLDER GRAPH [TABLE LABEL]) it shows every screen
// on another graph, light and dark, at both sizes.
import { ensureElectronForTests } from './setup/electron.mjs';
import { prepareCheckout } from './setup/prepare-checkout.mjs';
import { main, takeFlag, tool } from './setup/shell.mjs';
import { runWithDisplay } from './setup/virtual-display.mjs';

await main(async () => {
  await prepareCheckout('main', 'window');
  const electron = await ensureElectronForTests(takeFlag('--test-runtime'));
  const args = [tool('tsx'), 'test/e2e/screenshots.ts', ...process.argv.slice(2)];
  return runWithDisplay(args, { HOLDFAST_ELECTRON: electron });
});
