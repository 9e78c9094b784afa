// What the setup scripts share. They are plain JavaScript because they run before anything is
// installed, and they talk on standard error because standard output belongs to the command line.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** @typedef {import('node:child_process').SpawnSyncOptions} Options */

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CACHE = join(ROOT, 'node_modules', '.cache', 'holdfast');

/** A failure whose message says all there is to say, so it is shown without a stack trace. */
export class SetupError extends Error {}

/** @param {string} line */
export function say(line) {
  process.stderr.write(`${line}\n`);
}

/**
 * Runs a step without a sound, and returns its standard output. A failure shows all that it printed.
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {string}
 */
export function runQuietly(command, args, options) {
  const result = spawnSync(command, args, {
    cwd: ROOT,
    stdio: ['ignore', 'pipe', 'pipe'],
    maxBuffer: Infinity,
    ...options,
    encoding: 'utf8',
  });
  if (result.status === 0) return result.stdout;
  const output = result.error?.message ?? `${result.stdout}${result.stderr}`.trim();
  throw new SetupError(`${output}\nThis step failed: ${[command, ...args].join(' ')}`);
}

/**
 * Hands the terminal to a command, and returns its exit status.
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {number}
 */
export function runInTerminal(command, args, options) {
  const result = spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (result.error) throw new SetupError(`Could not run ${command}: ${result.error.message}`);
  return result.status ?? 1;
}

/**
 * Runs a Node script beside whatever comes next, and gives its exit status.
 * @param {...string} args
 * @returns {Promise<number>}
 */
export async function startNode(...args) {
  const [status] = await once(
    spawn(process.execPath, args, { cwd: ROOT, stdio: 'inherit' }),
    'exit',
  );
  return status ?? 1;
}

/**
 * Runs npm by its script where it is known, since Windows starts `npm.cmd` only through a shell.
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {string}
 */
export function npm(args, options) {
  const script = process.env.npm_execpath;
  return script?.endsWith('npm-cli.js')
    ? runQuietly(process.execPath, [script, ...args], options)
    : runQuietly('npm', args, { shell: process.platform === 'win32', ...options });
}

/**
 * The script behind an installed package's command, to be run by Node on any system.
 * @param {string} packageName
 * @param {string} [command]
 * @returns {string}
 */
export function tool(packageName, command = packageName) {
  const folder = join(ROOT, 'node_modules', packageName);
  /** @type {{ bin: string | Record<string, string> }} */
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return join(folder, typeof bin === 'string' ? bin : bin[command]);
}

/**
 * Runs a script's body and sets the exit status from it.
 * @param {() => number | void | Promise<number | void>} body
 */
export async function main(body) {
  try {
    process.exitCode = (await body()) ?? process.exitCode;
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    say(error.message);
    process.exitCode = 1;
  }
}

/**
 * Takes one of a script's own flags out of its arguments, so that the rest can be passed on.
 * @param {string} flag
 * @returns {boolean} Whether it was given.
 */
export function takeFlag(flag) {
  const index = process.argv.indexOf(flag);
  if (index >= 0) process.argv.splice(index, 1);
  return index >= 0;
}
