/** Takes a graph of any size through import, reopening, a paused and resumed run, and its picture. */
import { importFile, showRun, startRun } from '../../e2e/seed';
import { report, timed } from './figures';
import * as user from './steps';
import { reportProgress, reportStalls } from './watch';

const NEIGHBORHOODS = 3;

await user.inFreshApp(async (holdfast, graphFile) => {
  function watch(during: string, what: string, work: () => Promise<unknown>) {
    return reportStalls(holdfast, during, () => reportProgress(holdfast, what, work));
  }

  let graph = 0;
  await watch('importing', 'Import', async () => (graph = await importFile(holdfast, graphFile)));
  report('Reopen', await user.reopenOnGraph(holdfast, graph, graphFile));

  // A search begins with greedy and does not end, so there is time to pause it on any graph.
  const { cores: threads } = await holdfast.request('app.state', {});
  const run = await startRun(holdfast, graph, { method: 'search', budget: user.BUDGET, threads });
  await showRun(holdfast, run);
  await watch('running', 'Start of a search to greedy’s list', () =>
    user.appears(holdfast, '.report-stats', 'Greedy: '),
  );
  report('Pause', await user.press(holdfast, 'Pause', 'Paused'));
  report('Reopen on the paused run', await user.reopen(holdfast, '.headline', 'gain'));

  await user.appears(holdfast, '[data-steps]');
  const { steps } = await holdfast.request('runs.get', { run });
  await watch('resuming', 'Resume to the next step', async () => {
    await user.press(holdfast, 'Resume', 'Running');
    await user.appears(holdfast, `[data-steps]:not([data-steps="${steps}"])`);
  });
  report('Stop', await user.press(holdfast, 'Stop', 'Stopped'));

  await reportStalls(holdfast, 'drawing', async () => {
    const first = await timed(() => user.pictureIsDrawn(holdfast));
    report('First neighborhood, with loading the graph', first);
    const slowest = await user.slowestNeighborhood(holdfast, run, NEIGHBORHOODS);
    report(`Slowest of the next ${NEIGHBORHOODS} neighborhoods`, slowest);
  });

  const { best, baseline } = await holdfast.request('runs.get', { run });
  console.log(`  Gain ${best?.gain} at budget ${user.BUDGET}; greedy’s is ${baseline?.gain}.`);
});
