/** Greedy as a whole process on real graphs, beside an outside program if one is given. */
import { execSync } from 'node:child_process';
import { Random } from '../../src-main/engine/basics/random';
import { idOf, type Network } from '../../src-shared/network';
import { range } from '../support/graphs';
import { isGowalla, load, mainGraph, nameOf, plainText, writeLines } from './support/graph-files';
import { BUDGET, type Options } from './support/options';
import { check, rounded, seconds } from './support/report';
import { rescore, sideBySide, timeCommand, verify } from './support/whole-process';

export async function benchGreedy(options: Options) {
  const rows: Record<string, object> = {};
  for (const file of options.files) {
    const name = nameOf(file);
    const network = await load(file);
    const text = plainText(name, network);
    const [ours] = sideBySide(options.repeats, ['solve', text, '--budget', BUDGET]);
    const peels = Math.round(ours.seconds / verify(network, ours));
    rows[name] = {
      gain: ours.result.gain,
      seconds: rounded(ours.seconds),
      MB: rounded(ours.megabytes),
      peels,
    };
    if (isGowalla(file)) {
      check(`${name}, seconds`, ours.seconds, 'at most', 3);
      check(`${name}, MB`, ours.megabytes, 'at most', 200);
    }
    if (!options.peer) continue;
    const peer = await runPeer(options.peer, text, network);
    rows[name] = { ...rows[name], 'peer, gain': peer.gain, 'peer, seconds': rounded(peer.seconds) };
    check(
      `${name}, times faster than the peer`,
      peer.seconds / ours.seconds,
      'at least',
      isGowalla(file) ? 150 : 50,
    );
  }
  console.table(rows);
  await benchVariations(mainGraph(options.files), options);
}

/** The peer prints its anchors, one id a line. Its gain is what a full peel makes of them. */
async function runPeer(template: string, file: string, network: Network) {
  const command = template
    .replaceAll('{graph}', JSON.stringify(file))
    .replaceAll('{budget}', String(BUDGET));
  let printed = '';
  const time = await seconds(() => (printed = execSync(command, { encoding: 'utf8' })));
  const anchors = printed.split(/\s+/).filter(Boolean);
  if (anchors.length === 0 || anchors.length > BUDGET) {
    throw new Error(
      `The peer has to print 1 to ${BUDGET} ids and nothing else. It printed ${anchors.length}.`,
    );
  }
  return { seconds: time, gain: rescore(network, anchors).headCount };
}

async function benchVariations(file: string, { repeats }: Options) {
  const name = nameOf(file);
  const network = await load(file);
  const text = plainText(name, network);
  const solve = (budget: number) => ['solve', text, '--budget', budget];
  const [plain, large, constrained] = sideBySide(repeats, solve(BUDGET), solve(10 * BUDGET), [
    ...solve(BUDGET),
    ...campaignFlags(network),
  ]);
  for (const run of [large, constrained]) verify(network, run);
  check(
    `${name}, budget ${10 * BUDGET} over budget ${BUDGET}`,
    large.seconds / plain.seconds,
    'at most',
    6,
  );
  check(`${name}, every constraint over none`, constrained.seconds / plain.seconds, 'at most', 2);
  const compared = timeCommand('compare', text, '--budget', BUDGET);
  check(`${name}, seconds for the default comparison`, compared.seconds, 'at most', 60);
}

/** Costs from 0.5 to 2, values from 1 to 5, a tenth excluded and five kept. */
function campaignFlags({ graph, ids }: Network) {
  const random = new Random(1);
  const members = random.shuffle(range(graph.vertexCount)).map((vertex) => idOf(ids, vertex));
  const rows = members.map((id) => `${id},${(5 + random.below(16)) / 10},${1 + random.below(5)}`);
  return [
    ...[
      '--vertices',
      writeLines('members.csv', ['id,cost,value', ...rows]),
      '--cost',
      'cost',
      '--value',
      'value',
    ],
    ...['--exclude', writeLines('exclude.txt', members.slice(0, members.length / 10))],
    ...['--keep', writeLines('keep.txt', members.slice(-5))],
  ];
}
