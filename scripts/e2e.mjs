// Runs Playwright against real Electron. Arguments other than --test-runtime go to Playwright.
import { ensureBuilt } from './setup/build.mjs';
import { ensureElectronForTests } from './setup/electron.mjs';
import { main, tool } from './setup/shell.mjs';
import { runWithDisplay } from './setup/virtual-display.mjs';

await main(async () => {
  const args = process.argv.slice(2);
  const electron = await ensureElectronForTests(args.includes('--test-runtime'));
  ensureBuilt('main', 'window');
  const rest = args.filter((argument) => argument !== '--test-runtime');
  return runWithDisplay([tool('@playwright/test', 'playwright'), 'test', ...rest], {
    HOLDFAST_ELECTRON: electron,
  });
});
