/**
 * Makes the workspace that later versions must still open, and notes what it holds. Run by
 * `npm run compatibility`. A released format's workspace is never made again.
 */
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Solver } from '../../src-main/engine/solver';
import type { Progress } from '../../src-main/jobs/run/run-control';
import { executeStoredRun } from '../../src-main/jobs/run/stored-run';
import { MIGRATIONS } from '../../src-main/workspace/migrate';
import { Workspace } from '../../src-main/workspace/workspace';
import { OPEN_CAMPAIGN } from '../../src-shared/campaign';
import { neighborsOf } from '../../src-shared/graph';
import { METHOD_NAMES, METHODS, type MethodName } from '../../src-shared/methods';
import { OPEN_PLAN } from '../../src-shared/plan';
import { DEFAULT_SETTINGS } from '../../src-shared/run-settings';
import { budget, clusteredGraph, range } from './graphs';

const MEMBERS = 150;
const PAUSED_AT_STEP = 4;
/** Enough for several trials. */
const SEARCH_STEPS = 40_000;
const FOLDER = resolve('test/fixtures/compatibility');
const NAME = `format-${MIGRATIONS.length}`;
const workspacePath = join(FOLDER, `${NAME}.holdfast`);
const inputs = mkdtempSync(join(tmpdir(), 'holdfast-'));

function holdfast(...args: (string | number)[]) {
  const command = ['out/main/cli.js', ...args.map(String), '--workspace', workspacePath, '--json'];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
}

function write(name: string, lines: readonly string[]) {
  writeFileSync(join(inputs, name), `${lines.join('\n')}\n`);
  return join(inputs, name);
}

function edgeFile(name: string, idOf: (vertex: number) => string) {
  const graph = clusteredGraph(MEMBERS, 7);
  const edgesOf = (a: number) =>
    [...neighborsOf(graph, a)].filter((b) => a < b).map((b) => `${idOf(a)} ${idOf(b)}`);
  return write(name, range(MEMBERS).flatMap(edgesOf));
}

/** Graph 1 has numeric ids. Graph 2 has text ids, a table, a campaign and a linked run. */
function addFinishedRuns() {
  holdfast('solve', edgeFile('numbers.txt', String), '--budget', 5);
  const idOf = (vertex: number) => String(vertex).padStart(4, '0');
  const rows = range(MEMBERS).map((v) => `${idOf(v)},Zoë ${v},${1 + (v % 4) / 2},${1 + (v % 3)}`);
  const { run, anchors } = holdfast(
    ...['solve', edgeFile('texts.txt', idOf), '--budget', 8, '--steps', 10, '--threads', 2],
    ...['--vertices', write('members.csv', ['id,name,cost,value', ...rows]), '--label', 'name'],
    ...['--cost', 'cost', '--value', 'value', '--exclude', write('barred.txt', [idOf(1)])],
  );
  const [accepted, declined] = anchors.map((id: string) => write(`${id}.txt`, [id]));
  holdfast('answer', run, '--accepted', accepted, '--declined', declined);
  holdfast('replace', run);
}

/**
 * Three months of one network, of which the first is deleted: its answers are all that is left of it.
 * Members change their minds, and the table has a row for someone who is in no graph.
 */
function addMonths() {
  const idOf = (vertex: number) => `m${vertex}@example.org`;
  const rows = range(MEMBERS + 1).map((v) => `${idOf(v)},Member ${v},${v % 9 ? 'no' : 'yes'}`);
  const month = edgeFile('month.txt', idOf);
  const answer = (run: number, reply: string, id: string) =>
    holdfast('answer', run, `--${reply}`, write('reply.txt', [id]));
  const latestGraph = () => holdfast('graphs').at(-1).graph;

  const first = holdfast(
    ...['solve', month, '--budget', 6, '--exclude-where', 'opted_out = yes'],
    ...['--vertices', write('people.csv', ['id,name,opted_out', ...rows])],
    ...['--exclude', write('do-not-call.txt', [idOf(2), 'stranger@example.org'])],
  );
  answer(first.run, 'accepted', first.anchors[0]);
  answer(first.run, 'declined', first.anchors[1]);
  const deleted = latestGraph();
  holdfast('update', deleted, month);
  const second = holdfast('next-round', first.run);
  answer(second.run, 'declined', second.anchors[1]);
  answer(second.run, 'accepted', second.anchors[2]);
  const replacing = holdfast('replace', second.run);
  // These two come late, and the run that replaces does not have them.
  answer(second.run, 'declined', second.anchors[2]);
  answer(second.run, 'accepted', second.anchors[3]);
  holdfast('update', latestGraph(), month);
  holdfast('next-round', replacing.run);

  const workspace = Workspace.open(workspacePath);
  workspace.deleteGraph(deleted);
  workspace.close();
}

async function addPausedRun(workspace: Workspace, method: MethodName, isPlanning = false) {
  const { anytime, parameters } = METHODS[method];
  const [rate, leave, drift, scenarios] = [0.5, 0.2, 0.05, 8];
  const isAssuming = isPlanning || method === 'at-risk';
  const isRanked = method === 'column';
  const run = await workspace.runs.create({
    ...{ graph: 1, name: null, startFrom: [] },
    plan: {
      ...OPEN_PLAN,
      ...(isAssuming && { rate, leave, drift, scenarios }),
      ...(isRanked && { rankBy: 'score' }),
    },
    campaign: {
      ...OPEN_CAMPAIGN,
      uncertainty: isAssuming ? { rates: rate, leaveChances: leave, drift, scenarios } : null,
      scores: isRanked
        ? Float64Array.from(range(workspace.graphs.get(1).vertices), (v) => v % 7)
        : null,
    },
    settings: {
      ...{ ...DEFAULT_SETTINGS, method, goal: budget(5) },
      steps: anytime ? (method === 'search' ? SEARCH_STEPS : 10 * PAUSED_AT_STEP) : null,
      threads: parameters.includes('threads') ? 2 : 1,
    },
  });
  const pause = new AbortController();
  const onProgress = ({ steps, fraction }: Progress) => {
    if (anytime ? steps >= PAUSED_AT_STEP : (fraction ?? 0) >= 0.3) pause.abort();
  };
  const { status } = await executeStoredRun(workspace, run, { signal: pause.signal, onProgress });
  if (status !== 'paused') throw new Error(`${method} finished before it could be paused.`);
}

// On a graph this small, a method would finish within its first slice. Now each slice is one step.
const { advance } = Solver.prototype;
Solver.prototype.advance = function () {
  return advance.call(this, 0);
};

mkdirSync(FOLDER, { recursive: true });
rmSync(workspacePath, { force: true });
addFinishedRuns();
const workspace = Workspace.open(workspacePath);
for (const method of METHOD_NAMES) await addPausedRun(workspace, method);
for (const method of ['greedy', 'search'] as const) await addPausedRun(workspace, method, true);
workspace.close();
addMonths();
rmSync(inputs, { recursive: true });

const held = holdfast('runs').map(({ run }: { run: number }) => {
  const { method, status, gain, anchors, parent, answers } = holdfast('show', run);
  return JSON.stringify({ run, method, status, gain, anchors, parent, answers });
});
writeFileSync(join(FOLDER, `${NAME}.json`), `[\n${held.join(',\n')}\n]\n`);
console.log(`Made ${workspacePath} with ${held.length} runs.`);
