import { prepareCheckout } from './setup/prepare-checkout.mjs';
import { main } from './setup/shell.mjs';

await main(() =>
  process.argv.includes('--main-only')
    ? prepareCheckout('main')
    : prepareCheckout('main', 'window'),
);
