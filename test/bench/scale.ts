/** Greedy as a whole process on generated graphs of the paper's sizes. */
import { load, ROOT } from './support/graph-files';
import { BUDGET, type Options } from './support/options';
import { powerLawFile, SIZES, type Size } from './support/power-law';
import { check, rounded } from './support/report';
import { timeResume } from './support/resume';
import { versusBaseline } from './support/versus';
import { sideBySide, timeCommand, verify, type Timed } from './support/whole-process';

const solve = (size: Size) => ['solve', powerLawFile(size), '--budget', BUDGET];

export async function benchScale({ repeats }: Options) {
  const [tenth, whole] = sideBySide(repeats, solve(SIZES.tenth), solve(SIZES.youtube));
  await describe(SIZES.tenth, tenth);
  await describe(SIZES.youtube, whole);
  check("Youtube's size, seconds", whole.seconds, 'at most', 20);
  check("Youtube's size, MB", whole.megabytes, 'at most', 600);
  check("Youtube's size over a tenth of it", whole.seconds / tenth.seconds, 'at most', 15);

  const searched = timeCommand(...solve(SIZES.youtube), '--time', whole.seconds + 60);
  await describe(SIZES.youtube, searched);
  console.log('  first improvements:', searched.result.improvements?.slice(0, 2));
  check('What a minute of search adds', searched.result.gain - whole.result.gain, 'at least', 1);
}

export async function benchLargest({ baseline, only = '' }: Options) {
  for (const [name, size, megabytes] of [
    ["LiveJournal's size", SIZES.liveJournal, 1779],
    ["Orkut's size", SIZES.orkut, 3396],
  ] as const) {
    if (!name.includes(only)) continue;
    const { ours } = versusBaseline(name, solve(size), { baseline, repeats: 1 }, { faster: 2 });
    await describe(size, ours);
    check(`${name}, MB`, ours.megabytes, 'at most', megabytes);
  }
}

export async function benchLargestResume({ baseline }: Options) {
  const file = powerLawFile(SIZES.orkut);
  const ours = await timeResume(ROOT, file);
  console.log("Orkut's size, in seconds:", ours);
  if (baseline === undefined) return;
  const theirs = await timeResume(baseline, file);
  console.log('The baseline:', theirs);
  check('A resume, times as fast', theirs.toNextStep / ours.toNextStep, 'at least', 2);
}

async function describe(size: Size, run: Timed) {
  const network = await load(powerLawFile(size));
  const { vertexCount, edgeCount } = network.graph;
  const peels = Math.round(run.seconds / verify(network, run));
  console.log(
    `${vertexCount} vertices, ${edgeCount} edges: gain ${run.result.gain} in ` +
      `${rounded(run.seconds)} s (${peels} peels), ${rounded(run.megabytes)} MB`,
  );
}
