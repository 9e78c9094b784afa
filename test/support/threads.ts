import { resolve } from 'node:path';
import { prepareCheckout } from '../../scripts/setup/prepare-checkout.mjs';
import { thisMachine } from '../../src-main/jobs/machine';

await prepareCheckout('main');

/** Threads run the built script. */
export const threadEntry = resolve(import.meta.dirname, '../../out/main/engine-thread.js');

export const ONE_CORE = thisMachine(threadEntry, 1);
