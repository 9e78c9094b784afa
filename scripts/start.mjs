// Installs, builds and opens the app. Where no window can be opened, shows the sample in the terminal.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { downloadOfficialElectron, findOfficialElectron, hasDisplay } from './setup/electron.mjs';
import { prepareCheckout } from './setup/prepare-checkout.mjs';
import { main, ROOT, runInTerminal, say, takeFlag } from './setup/shell.mjs';
import { ensureTestRuntime } from './setup/test-runtime.mjs';

/** An Electron that fails sooner than this never showed a window. */
const STARTUP_MILLISECONDS = 10_000;

await main(async () => {
  const useTestRuntime = takeFlag('--test-runtime');
  await prepareCheckout('main', 'window');
  const obstacle = await openWindow(useTestRuntime);
  if (obstacle === null) return undefined;

  say(`No window can be opened: ${obstacle}`);
  say('Here is the bundled sample, a synthetic community, on the command line instead.\n');
  const status = solveSample();
  say('\nFor your own network: npm run -s cli -- solve FILE --budget 10');
  return status;
});

/**
 * Runs the app until it is closed.
 * @param {boolean} useTestRuntime
 * @returns {Promise<string | null>} Why it could not be opened.
 */
async function openWindow(useTestRuntime) {
  if (!hasDisplay()) return 'there is no display.';
  const electron = useTestRuntime
    ? await ensureTestRuntime()
    : (findOfficialElectron() ?? downloadOfficialElectron());
  if (electron === null) {
    return 'Electron is missing. On Linux, `npm start -- --test-runtime` uses an older one from npm.';
  }

  const startedAt = performance.now();
  const { status, signal, error } = spawnSync(electron, appArguments(), {
    cwd: resolve(process.env.INIT_CWD ?? '.'),
    stdio: 'inherit',
    // Terminals inside editors that are built on Electron set this, and it would start a plain Node.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  });
  if (status === 0) return null;
  if (performance.now() - startedAt < STARTUP_MILLISECONDS) {
    return `Electron did not start (${error?.message ?? signal ?? status}). See docs/install.md.`;
  }
  process.exitCode = status ?? 1;
  return null;
}

/** @returns {string[]} */
function appArguments() {
  // Chromium refuses to start as root with its sandbox on.
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  return [resolve(ROOT), ...asRoot, ...process.argv.slice(2)];
}

/** @returns {number} */
function solveSample() {
  const names = ['--vertices', 'samples/community-members.csv', '--label', 'name'];
  const solve = ['solve', 'samples/community-edges.csv', '--budget', '10', ...names];
  return runInTerminal(process.execPath, ['out/main/cli.js', ...solve]);
}
