// Runs Playwright against real Electron. Arguments other than --test-runtime go to Playwright.
import { ensureElectronForTests } from './setup/electron.mjs';
import { prepareCheckout } from './setup/prepare-checkout.mjs';
import { main, takeFlag } from './setup/shell.mjs';
import { runPlaywright } from './setup/virtual-display.mjs';

await main(async () => {
  await prepareCheckout('main', 'window');
  const electron = await ensureElectronForTests(takeFlag('--test-runtime'));
  return runPlaywright(process.argv.slice(2), { HOLDFAST_ELECTRON: electron });
});
