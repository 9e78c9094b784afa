/** What an analyst waits for: planning, and the inputs that are hard for greedy and for explaining a list. */
import { existsSync } from 'node:fs';
import { range } from '../support/graphs';
import { flagsOf, REAL_CASES } from '../support/real-logs';
import { sharedPath } from '../support/shared';
import { extract } from './support/extract';
import { cachePath, load, mainGraph, nameOf, plainText, writeLines } from './support/graph-files';
import { BUDGET, type Options } from './support/options';
import { powerLawFile, SIZES } from './support/power-law';
import { check } from './support/report';
import { versusBaseline } from './support/versus';

const DOUBTS = ['--rate', 0.5, '--drift', 0.05];
const SMALL = { members: 600, budget: 10, seed: 3 };
const TEETH = 4000;

export async function benchWaits(options: Options) {
  const name = nameOf(mainGraph(options.files));
  const network = await load(mainGraph(options.files));
  const solve = ['solve', plainText(name, network), '--budget', BUDGET];
  versusBaseline(`Greedy on ${name}`, solve, options, { faster: 1.75 });
  checkPlanning(`Planning on ${name}`, [...solve, ...DOUBTS], options, 3);
  const graph = extract(network.graph, SMALL.members, SMALL.seed);
  const small = plainText('small', { ...network, graph });
  const onSmall = ['solve', small, '--budget', SMALL.budget, ...DOUBTS];
  checkPlanning(`Planning on ${graph.vertexCount} of its members`, onSmall, options, 6);
  benchComb(options);

  if (!existsSync(sharedPath('logs'))) return console.warn('Skipped: ../shared is not there.');
  const year = flagsOf(REAL_CASES[0]).slice(0, flagsOf(REAL_CASES[0]).indexOf('--keep-negative'));
  const onLog = ['solve', ...year, '--budget', BUDGET];
  const instead = [...onLog, '--drift', 0.1];
  versusBaseline('The default list from a year of a log', onLog, options, { faster: 2, instead });
  const onGroups = ['solve', sharedPath('hard', 'groups.csv.gz'), '--groups', '--threads', 1];
  checkGrowth(options, 10, [BUDGET, 10 * BUDGET], (budget) => [
    `Shared groups at budget ${budget}`,
    [...onGroups, '--budget', budget],
  ]);
}

export function benchLargePlanning(options: Options) {
  const solve = ['solve', powerLawFile(SIZES.youtube), '--budget', BUDGET, ...DOUBTS];
  const once = { ...options, repeats: 1 };
  const { ours, theirs } = checkPlanning("Planning at Youtube's size", solve, once, 3);
  if (theirs)
    check("  its memory over the baseline's", ours.megabytes / theirs.megabytes, 'at most', 1);
}

/** Both lists are measured on the same scenarios. */
function checkPlanning(what: string, args, options: Options, faster: number) {
  const { ours, theirs } = versusBaseline(what, args, options, { faster });
  const share = theirs && ours.result.expectedGain! / theirs.result.expectedGain!;
  if (share) check("  per cent of the baseline's expected gain", 100 * share, 'at least', 99);
  return { ours, theirs };
}

/** A ring with a leaf on each member. With the leaves as anchors, every follower needs every anchor. */
function benchComb(options: Options) {
  const listOn = (teeth: number) => {
    const ties = range(teeth).flatMap((v) => [`${v} ${(v + 1) % teeth}`, `${v} ${teeth + v}`]);
    const leaves = range(teeth).map((v) => String(teeth + v));
    return [writeLines('comb.txt', ties), '--anchors', writeLines('leaves.txt', leaves)];
  };
  checkGrowth(options, 15, [TEETH / 10, TEETH], (teeth) => [
    `Explaining ${teeth} partners`,
    ['explain', ...listOn(teeth)],
  ]);
  checkGrowth(options, 15, [TEETH / 10, TEETH], (teeth) => [
    `The call list of ${teeth} partners`,
    ['score', ...listOn(teeth), '--out', cachePath('calls.csv')],
  ]);
}

function checkGrowth(options: Options, most: number, sizes: number[], caseOf) {
  const [tenth, whole] = sizes.map((size) => {
    const [what, args] = caseOf(size);
    return versusBaseline(what, args, options).ours.seconds;
  });
  check("  over a tenth's time", whole / tenth, 'at most', most);
}
