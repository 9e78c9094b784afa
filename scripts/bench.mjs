import { prepareCheckout } from './setup/prepare-checkout.mjs';
import { main, runInTerminal, tool } from './setup/shell.mjs';

await main(async () => {
  await prepareCheckout('main');
  const args = [tool('tsx'), 'test/bench/main.ts', ...process.argv.slice(2)];
  return runInTerminal(process.execPath, args);
});
