import { prepareCheckout } from './setup/prepare-checkout.mjs';
import { main } from './setup/shell.mjs';

await main(async () => {
  await (process.argv[2] === 'open' ? prepareCheckout('main', 'window') : prepareCheckout('main'));
  // npm moves to the checkout, but relative paths mean the folder where the command was typed.
  process.chdir(process.env.INIT_CWD ?? '.');
  await import(new URL('../out/main/cli.js', import.meta.url).href);
});
