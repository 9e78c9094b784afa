// Builds the unpacked app for this system, checks its fuses, and runs the main job in it.
import * as fs from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { ensureElectronForTests } from './setup/electron.mjs';
import { prepareCheckout } from './setup/prepare-checkout.mjs';
import { main, ROOT, say, SetupError, takeFlag } from './setup/shell.mjs';
import { ensureCompiledSqliteAddon } from './setup/sqlite-addon.mjs';
import { TEST_RUNTIME } from './setup/test-runtime.mjs';
import { runPlaywright } from './setup/virtual-display.mjs';

/** Apart from dist/ itself, so that what is altered for the test is never shipped. */
const OUTPUT = join(ROOT, 'dist', 'check');

const HARDENED = /** @type {const} */ ([
  ['RunAsNode', false],
  ['EnableNodeOptionsEnvironmentVariable', false],
  ['EnableNodeCliInspectArguments', false],
  ['GrantFileProtocolExtraPrivileges', false],
  ['EnableEmbeddedAsarIntegrityValidation', true],
  ['OnlyLoadAppFromAsar', true],
]);

await main(async () => {
  await prepareCheckout('main', 'window');
  const electron = await ensureElectronForTests(takeFlag('--test-runtime'));
  const executable = await buildUnpacked(electron === TEST_RUNTIME.executable);
  await checkFuses(executable);
  await letPlaywrightIn(executable);
  const specs =
    process.argv.length > 2 ? process.argv.slice(2) : ['main-job', 'way-in', 'security'];
  return runPlaywright(specs, { HOLDFAST_PACKAGED_APP: executable });
});

/**
 * @param {boolean} onTestRuntime
 * @returns {Promise<string>} Its executable.
 */
async function buildUnpacked(onTestRuntime) {
  const { build } = await import('electron-builder');
  let folder = '';
  await build({
    projectDir: ROOT,
    dir: true,
    config: {
      directories: { output: OUTPUT },
      afterPack: ({ appOutDir }) => void (folder = appOutDir),
      ...(onTestRuntime && {
        electronDist: TEST_RUNTIME.folder,
        electronVersion: TEST_RUNTIME.version,
        files: [compiledAddon()],
      }),
    },
  });
  // The test runtime comes with an app of its own.
  if (onTestRuntime) fs.rmSync(join(folder, 'resources', 'app'), { recursive: true, force: true });
  if (process.platform === 'darwin') return join(folder, 'Holdfast.app/Contents/MacOS/Holdfast');
  return join(folder, process.platform === 'win32' ? 'Holdfast.exe' : 'holdfast-desktop');
}

/** The test runtime cannot load the prebuilt addon, so the compiled one goes in beside it. */
function compiledAddon() {
  const folder = relative(ROOT, dirname(ensureCompiledSqliteAddon()));
  return { from: folder, to: folder };
}

/** @param {string} executable */
async function checkFuses(executable) {
  const { FuseV1Options, getCurrentFuseWire } = await import('@electron/fuses');
  const wire = await getCurrentFuseWire(executable);
  for (const [name, wanted] of HARDENED) {
    const isOn = wire[FuseV1Options[name]] === '1'.charCodeAt(0);
    if (isOn !== wanted) throw new SetupError(`The fuse ${name} is ${isOn}, not ${wanted}.`);
  }
  say('The fuses are hardened.');
}

/**
 * Playwright drives the main process through Node's inspector, which a fuse has turned off.
 * @param {string} executable
 */
async function letPlaywrightIn(executable) {
  const { flipFuses, FuseV1Options, FuseVersion } = await import('@electron/fuses');
  await flipFuses(executable, {
    version: FuseVersion.V1,
    resetAdHocDarwinSignature: process.platform === 'darwin',
    [FuseV1Options.EnableNodeCliInspectArguments]: true,
  });
}
