// better-sqlite3 ships binaries for Node-API 10, which crash a runtime that has only Node-API 9
// (Node 20, Electron 33) and do not load under an old glibc. For those it is compiled once; its
// loader prefers that build.
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { runQuietly, say, SetupError } from './shell.mjs';
import { COMPILER, ensureSystemPackages } from './system-packages.mjs';

const PREBUILT_NAPI = 10;
const PREBUILT_GLIBC = '2.34';
const NODE_NEEDS_BUILD = Number(process.versions.napi) < PREBUILT_NAPI || hasOldGlibc();
const ADDON = join('build', 'Release', 'better_sqlite3.node');

/** @returns {boolean} */
function hasOldGlibc() {
  if (process.platform !== 'linux') return false;
  process.report.excludeNetwork = true;
  const version = process.report.getReport().header.glibcVersionRuntime ?? PREBUILT_GLIBC;
  return version.localeCompare(PREBUILT_GLIBC, 'en', { numeric: true }) < 0;
}

export function ensureCompilerIfNeeded() {
  if (NODE_NEEDS_BUILD) ensureSystemPackages(COMPILER);
}

/** Makes better-sqlite3 loadable by the Node that runs this script, or says why it cannot. */
export function ensureSqliteAddon() {
  if (!NODE_NEEDS_BUILD) return;
  try {
    ensureCompiledSqliteAddon();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    // The app has its own Node, and the command line needs SQLite only for workspaces.
    say(`${error.message}\nUntil then the command line works, but not with --workspace.`);
  }
}

/**
 * Compiles the addon unless that has been done.
 * @returns {string} Its path.
 */
export function ensureCompiledSqliteAddon() {
  const library = dirname(createRequire(import.meta.url).resolve('better-sqlite3/package.json'));
  const addon = join(library, ADDON);
  if (fs.existsSync(addon)) return addon;

  say('Compiling the SQLite addon. This happens once and takes a minute or two.');
  // A scratch copy leaves the library's files as they are, and an interrupted build leaves no addon.
  const scratch = fs.mkdtempSync(join(library, 'compile-'));
  try {
    copySources(library, scratch);
    compile(scratch);
    fs.mkdirSync(dirname(addon), { recursive: true });
    fs.renameSync(join(scratch, ADDON), addon);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
  return addon;
}

/**
 * @param {string} library
 * @param {string} scratch
 */
function copySources(library, scratch) {
  for (const folder of ['deps', 'lib', 'src']) {
    fs.cpSync(join(library, folder), join(scratch, folder), { recursive: true });
  }
  // NAPI_VERSION=9 compiles too, but that build aborts during garbage collection.
  const recipe = fs.readFileSync(join(library, 'binding.gyp'), 'utf8');
  fs.writeFileSync(
    join(scratch, 'binding.gyp'),
    recipe.replace(`NAPI_VERSION=${PREBUILT_NAPI}`, 'NAPI_EXPERIMENTAL'),
  );
}

/** @param {string} folder */
function compile(folder) {
  const nodeGyp = process.env.npm_config_node_gyp;
  if (!nodeGyp) throw new SetupError('Run this through npm, which supplies node-gyp.');
  const args = [nodeGyp, 'rebuild', '--force_build=1', `--jobs=${availableParallelism()}`];
  // Most installs of Node carry their headers, which spares node-gyp a download.
  const nodeFolder = dirname(dirname(process.execPath));
  if (fs.existsSync(join(nodeFolder, 'include', 'node', 'node_api.h'))) {
    args.push(`--nodedir=${nodeFolder}`);
  }
  // The recipe's -O3 takes far longer to compile, and SQLite has little work but to copy blobs.
  const env = { CFLAGS: '-O1', ...process.env };
  try {
    runQuietly(process.execPath, args, { cwd: folder, env });
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    throw new SetupError(
      `${error.message}\nCompiling the SQLite addon needs Python, make and a C++ compiler. ` +
        'Install them, or use Node 22.14 or newer (on Linux with glibc 2.34 or newer), which needs none.',
    );
  }
}
