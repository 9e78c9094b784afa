/** The anchored k-core, beside what Kroger, Validi and Hicks found by integer programming. */
import { budget, problemOf } from '../support/graphs';
import { load, nameOf } from './support/graph-files';
import type { Options } from './support/options';
import { check, median } from './support/report';
import { bestBy, runMethod, searchWithSeeds } from './support/run-method';

/** They count followers without the anchors. */
const PUBLISHED = [
  { name: 'facebook-ego', core: 17, anchors: 250, followers: 472, isProven: true },
  { name: 'facebook-ego', core: 20, anchors: 20, followers: 113, isProven: true },
  { name: 'brightkite', core: 2, anchors: 250, followers: 561, isProven: true },
  { name: 'gowalla', core: 3, anchors: 250, followers: 882, isProven: true },
  { name: 'brightkite', core: 20, anchors: 20, followers: 233, isProven: false },
  { name: 'gowalla', core: 20, anchors: 20, followers: 284, isProven: false },
];
const SECONDS = { short: 15, long: 120 };

export async function benchLargestCore({ files, repeats, only }: Options) {
  for (const { name, core, anchors, followers, isProven } of PUBLISHED) {
    const title = `${name}, k = ${core}, budget ${anchors}`;
    const file = files.find((each) => nameOf(each) === name);
    if (!file || (only && !title.includes(only))) continue;
    const problem = problemOf((await load(file)).graph, budget(anchors), { core });
    const greedy = await runMethod(problem, 'greedy');
    const runs = await searchWithSeeds(problem, repeats, {
      seconds: SECONDS.long,
      // Nothing can follow a proven optimum.
      until: ({ gain, size }) => isProven && gain - size >= followers,
    });
    const followersBy = (seconds: number) =>
      runs.map((run) => bestBy(run, seconds)).map(({ gain, size }) => gain - size);
    const matchedAt = runs.map(({ improvements }) =>
      improvements.find(({ gain, size }) => gain - size >= followers)?.seconds.toFixed(1),
    );
    const [early, late] = [followersBy(SECONDS.short), followersBy(SECONDS.long)];
    console.log(
      `${title}: greedy ${greedy.gain - greedy.anchors.length}; search ${early.join(', ')}, ` +
        `then ${late.join(', ')}; theirs after ${matchedAt.map((at) => at ?? '–').join(', ')} s`,
    );
    if (isProven)
      check(`By ${SECONDS.short} s`, median(early), 'at least', Math.ceil(0.99 * followers));
    check(`By ${SECONDS.long} s`, median(late), 'at least', followers);
  }
}
