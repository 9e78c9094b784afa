// Makes this system's installers in dist/. Arguments go to electron-builder.
import { prepareCheckout } from './setup/prepare-checkout.mjs';
import { main, runInTerminal, tool } from './setup/shell.mjs';

await main(async () => {
  await prepareCheckout('main', 'window');
  return runInTerminal(process.execPath, [tool('electron-builder'), ...process.argv.slice(2)]);
});
