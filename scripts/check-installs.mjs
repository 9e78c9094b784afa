// Installs the last commit outside the checkout, from its tarball and from a git URL, on Node 20 and
// Node 24, and uses each install. Name some of "20", "24", "tarball" and "git" to check only those.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { main, npm, ROOT, runQuietly, say } from './setup/shell.mjs';

await main(() => {
  const scratch = fs.mkdtempSync(join(tmpdir(), 'holdfast-installs-'));
  try {
    const sources = chosen(['tarball', 'git']).map((kind) => ({
      kind,
      spec: kind === 'git' ? `git+${pathToFileURL(ROOT).href}` : packLastCommit(scratch),
    }));
    for (const major of chosen(['20', '24'])) {
      const env = environmentWithNode(major, scratch);
      for (const { kind, spec } of sources) {
        say(`Node ${major}, ${kind}: installing`);
        const folder = join(scratch, `${kind}-on-${major}`);
        useInstall(install(spec, folder, env), folder, env);
        say(`Node ${major}, ${kind}: passed`);
      }
    }
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
});

/**
 * @param {string[]} choices
 * @returns {string[]} Those named on the command line, or else all.
 */
function chosen(choices) {
  const named = choices.filter((choice) => process.argv.includes(choice));
  return named.length > 0 ? named : choices;
}

/**
 * @param {string} scratch
 * @returns {string} The path of the tarball.
 */
function packLastCommit(scratch) {
  say('Packing a fresh clone');
  const clone = join(scratch, 'clone');
  runQuietly('git', ['clone', '--quiet', ROOT, clone]);
  // The build prints first, and the file's name comes last.
  const printed = npm(['pack', '--loglevel=error'], { cwd: clone }).trim();
  return join(clone, printed.slice(printed.lastIndexOf('\n') + 1));
}

/**
 * Takes another Node than the present one from npm, which has a package of it for each system.
 * @param {string} major
 * @param {string} scratch
 * @returns {NodeJS.ProcessEnv}
 */
function environmentWithNode(major, scratch) {
  let folder = dirname(process.execPath);
  if (!process.versions.node.startsWith(`${major}.`)) {
    const prefix = join(scratch, `node-${major}`);
    const name = `node-${process.platform}-${process.arch}`;
    npm(['install', `--prefix=${prefix}`, '--ignore-scripts', `${name}@${major}`]);
    folder = join(prefix, 'node_modules', name, 'bin');
  }
  // Without what `npm run` has added, which would lead back to the checkout and its Node.
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_|^NODE$/.test(name));
  const paths = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((path) => !path.includes('node_modules'));
  const env = { ...Object.fromEntries(inherited), PATH: [folder, ...paths].join(delimiter) };
  assert.match(runQuietly('node', ['--version'], { env }), new RegExp(`^v${major}\\.`));
  return env;
}

/**
 * @param {string} spec
 * @param {string} folder
 * @param {NodeJS.ProcessEnv} env
 * @returns {string} The path of the command.
 */
function install(spec, folder, env) {
  fs.mkdirSync(folder);
  runQuietly('npm', ['install', '--global', '--install-links', `--prefix=${folder}`, spec], {
    cwd: folder,
    env,
  });
  return join(folder, 'bin', 'holdfast');
}

/**
 * @param {string} holdfast
 * @param {string} cwd
 * @param {NodeJS.ProcessEnv} env
 */
function useInstall(holdfast, cwd, env) {
  /** @param {...string} args */
  const json = (...args) => JSON.parse(runQuietly(holdfast, [...args, '--json'], { cwd, env }));
  const graph = join(cwd, 'lib/node_modules/holdfast/samples/community-edges.csv');
  const workspace = ['--workspace', 'a workspace.holdfast'];

  const greedy = json('solve', graph, '--budget', '5', ...workspace, '--out', 'anchors.csv');
  assert.equal(greedy.anchors.length, 5);
  assert.equal(json('score', graph, '--anchors', 'anchors.csv').gain, greedy.gain);
  json('export', String(greedy.run), ...workspace, '--out', 'anchors.xlsx');
  assert.deepEqual(json('score', graph, '--anchors', 'anchors.xlsx').anchors, greedy.anchors);
  const search = json(
    'solve',
    graph,
    '--budget',
    '5',
    '--steps',
    '50',
    '--threads',
    '2',
    ...workspace,
  );
  assert.ok(search.gain >= greedy.gain);
  assert.equal(json('runs', ...workspace).length, 2);

  const opened = spawnSync(holdfast, ['open', workspace[1]], { cwd, env, encoding: 'utf8' });
  if (opened.status !== 0) {
    assert.equal(opened.status, 2);
    assert.match(opened.stderr, /not installed|no display/);
  }
}
