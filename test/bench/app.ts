/** Times the desktop app in real Electron, on a display of its own, and prints the figures. */
import { resolve } from 'node:path';
import { ensureElectronForTests } from '../../scripts/setup/electron.mjs';
import { prepareCheckout } from '../../scripts/setup/prepare-checkout.mjs';
import { tool } from '../../scripts/setup/shell.mjs';
import { runWithDisplay } from '../../scripts/setup/virtual-display.mjs';
import { TARGET_MISSED } from './app/figures';

/** Launch, neighborhoods, and stalls while a search runs. True if every target is met. */
export function benchApp(graphFile: string): Promise<boolean> {
  return play('responsiveness.ts', graphFile);
}

/** Import, reopen, run, pause, resume and a neighborhood, however long they take. True as above. */
export function benchLargeApp(graphFile: string): Promise<boolean> {
  return play('large-graph.ts', graphFile);
}

async function play(script: string, graphFile: string): Promise<boolean> {
  await prepareCheckout('main', 'window');
  const electron = await ensureElectronForTests(false);
  const args = [tool('tsx'), resolve(import.meta.dirname, 'app', script), resolve(graphFile)];
  const status = runWithDisplay(args, { HOLDFAST_ELECTRON: electron });
  if (status === 0 || status === TARGET_MISSED) return status === 0;
  throw new Error(`The app did not get through ${graphFile}.`);
}
