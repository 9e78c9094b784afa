/** `npm run bench -- [SUITE...] [flags]`. docs/benchmarks.md describes the suites. */
import { cpus, totalmem } from 'node:os';
import { Argument, Command } from 'commander';
import { formatBytes } from '../../src-shared/amounts';
import { sharedPath } from '../support/shared';
import { benchApp, benchLargeApp } from './app';
import { benchBacktests } from './backtests';
import { benchDepartures } from './departures';
import { benchGreedy } from './greedy';
import { benchHoldouts } from './holdouts';
import { benchLargestCore } from './largest-core';
import { benchLeaving } from './leaving';
import { benchLimits } from './limits';
import { benchLogs } from './logs';
import { benchPaper } from './paper';
import { benchPlanning } from './planning';
import { benchReading } from './reading';
import { benchReplies } from './replies';
import { benchLargest, benchLargestResume, benchScale } from './scale';
import { benchSearch, benchSearchBudgets, benchSearchEconomy } from './search';
import { benchShapes } from './shapes';
import { benchSmallGraphs } from './small-graphs';
import { graphFiles, mainGraph } from './support/graph-files';
import type { Options } from './support/options';
import { powerLawFile, SIZES } from './support/power-law';
import { tally } from './support/report';
import { benchLargePlanning, benchWaits } from './waits';

/** Each figure that the README gives, from a single run where one takes long. */
async function benchHeadlines(options: Options) {
  const once = { ...options, repeats: 1 };
  await benchGreedy(options);
  await benchWaits(once);
  await benchDepartures({ ...once, time: 0 });
  await benchSearch({ ...once, files: [mainGraph(options.files)], time: 20 });
  await benchLargest({ ...once, only: 'LiveJournal' });
}

const SUITES: Record<string, (options: Options) => unknown> = {
  headlines: benchHeadlines,
  greedy: benchGreedy,
  waits: benchWaits,
  shapes: benchShapes,
  limits: benchLimits,
  reading: benchReading,
  logs: benchLogs,
  leaving: benchLeaving,
  departures: benchDepartures,
  holdouts: benchHoldouts,
  replies: benchReplies,
  scale: benchScale,
  search: benchSearch,
  'search-budgets': benchSearchBudgets,
  'search-economy': benchSearchEconomy,
  core: benchLargestCore,
  small: benchSmallGraphs,
  planning: benchPlanning,
  'large-planning': benchLargePlanning,
  backtests: benchBacktests,
  largest: benchLargest,
  'largest-resume': benchLargestResume,
  app: ({ files }) => benchApp(mainGraph(files)),
  'largest-app': () => benchLargeApp(powerLawFile(SIZES.orkut)),
  paper: benchPaper,
};

const command = new Command('npm run bench --')
  .addArgument(new Argument('[suites...]').choices(Object.keys(SUITES)).default(['headlines']))
  .option('--graphs <paths...>', 'graph files, or folders of them', [sharedPath('graphs')])
  .option(
    '--peer <command>',
    'an outside program, with {graph} and {budget}, that prints its anchors',
  )
  .option('--baseline <folder>', 'a built checkout of an earlier release, to compare with')
  .option('--repeats <n>', 'runs or seeds behind each median', Number, 3)
  .option('--full', 'planning: search for ten minutes', false)
  .option(
    '--time <seconds>',
    'paper: the limit for each search and slow method (60); search, search-budgets: for each search (300); departures: for the search (60, or 0 for none)',
    Number,
  )
  .option(
    '--only <experiments>',
    'paper: numbers such as 1,2,8; 0 is Figure 2. Most others: a part of a name',
  )
  .option('--out <folder>', 'paper: where tables and plots go', '.cache/paper')
  .parse();
const { graphs, ...flags } = command.opts<Omit<Options, 'files'> & { graphs: string[] }>();
const options = { ...flags, files: graphFiles(graphs) };

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${formatBytes(totalmem())}, Node ${process.version}`,
);
for (const suite of command.processedArgs[0]) {
  console.log(`\n== ${suite}`);
  await SUITES[suite](options);
}
if (tally.checked > 0)
  console.log(`\n${tally.checked - tally.missed} of ${tally.checked} targets met.`);
