/** Times the built command line from start to exit, and holds its answer to a full peel. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { peel } from '../../../src-main/engine/cores/peel';
import { findVertex, type Network } from '../../../src-shared/network';
import { ROOT } from './graph-files';
import { check, median, rounded } from './report';

const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

export interface Timed {
  seconds: number;
  megabytes: number;
  result: {
    gain: number;
    expectedGain?: number;
    headCount: number;
    steps: number;
    anchors: string[];
    remark: string | null;
    members: { id: string; leaveChance: number }[];
    improvements?: { seconds: number; gain: number }[];
  };
}

export type Arguments = (string | number)[];

export function timeCommand(...args: Arguments): Timed {
  return timeIn(ROOT, args);
}

/** With the command line of any built checkout. */
export function timeIn(checkout: string, args: Arguments): Timed {
  const command = [
    '--import',
    REPORT_PEAK,
    join(checkout, 'out/main/cli.js'),
    ...args.map(String),
    '--json',
  ];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`holdfast ${args.join(' ')} failed: ${stderr}`);
  const kibibytes = Number(stderr.trim().split('\n').at(-1));
  return { seconds, megabytes: (kibibytes * 1024) / 1e6, result: JSON.parse(stdout) };
}

/** Runs the commands in turns, so that noise falls on all alike. Gives the median of each. */
export function sideBySide(repeats: number, ...commands: (Arguments | (() => Timed))[]): Timed[] {
  const rounds = Array.from({ length: repeats }, () =>
    commands.map((command) => (Array.isArray(command) ? timeCommand(...command) : command())),
  );
  return commands.map((_, i) => ({
    seconds: median(rounds.map((round) => round[i].seconds)),
    megabytes: median(rounds.map((round) => round[i].megabytes)),
    result: rounds[0][i].result,
  }));
}

/** How many members a list raises, by a full peel, and the seconds that one plain peel takes. */
export function rescore({ graph, ids }: Network, anchors: readonly string[]) {
  const stranger = anchors.find((id) => findVertex(ids, id) === undefined);
  if (stranger !== undefined) throw new Error(`The anchor "${stranger}" is not in the graph.`);
  const times: number[] = [];
  const timedPeel = (anchored: number[]) => {
    const start = performance.now();
    const { coreness } = peel(graph, anchored);
    times.push((performance.now() - start) / 1000);
    return coreness;
  };
  const before = timedPeel([]);
  const after = timedPeel(anchors.map((id) => findVertex(ids, id)!));
  const headCount = after.filter((coreness, v) => coreness > before[v]).length;
  return { headCount, peelSeconds: Math.min(...times) };
}

/** Throws unless the result is true. Gives the seconds that one plain peel takes. */
export function verify(network: Network, { result }: Timed) {
  const { headCount, peelSeconds } = rescore(network, result.anchors);
  if (headCount !== result.headCount)
    throw new Error(`A full peel gives ${headCount}, not ${result.headCount}.`);
  return peelSeconds;
}

/** Holds a reading to its targets, and its growth to that of a file with a tenth of the rows. */
export function checkReading(
  what: string,
  [small, large]: Timed[],
  most: Pick<Timed, 'seconds' | 'megabytes'>,
) {
  check(`${what}, seconds`, large.seconds, 'at most', most.seconds);
  check('  megabytes', large.megabytes, 'at most', most.megabytes);
  const growth = large.seconds / small.seconds;
  check(`  over a tenth of them (${rounded(small.seconds)} s)`, growth, 'at most', 12);
}
