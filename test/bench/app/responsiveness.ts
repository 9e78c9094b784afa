/** How quickly the window opens and answers, at rest and while a search uses every core. */
import { setTimeout as sleep } from 'node:timers/promises';
import { importFile, showRun, startRun } from '../../e2e/seed';
import { report, TARGETS } from './figures';
import * as user from './steps';
import { reportStalls } from './watch';

const WATCHED_MILLISECONDS = 5000;
/** Nobody clicks the moment that a screen is there. */
const GLANCE_MILLISECONDS = 1500;
const NEIGHBORHOODS = 10;

await user.inFreshApp(async (holdfast, graphFile) => {
  const graph = await importFile(holdfast, graphFile);
  const launch = await user.reopenOnGraph(holdfast, graph, graphFile);
  report('Launch to a usable window, on the graph', launch, TARGETS.launch);

  const { cores: threads } = await holdfast.request('app.state', {});
  const run = await startRun(holdfast, graph, { method: 'search', budget: user.BUDGET, threads });
  await showRun(holdfast, run);
  await user.appears(holdfast, '.headline');
  await reportStalls(holdfast, 'searching', async () => {
    await sleep(WATCHED_MILLISECONDS);
    await user.firstNeighborhood(holdfast, user.ANCHORS_TAB);
    await sleep(WATCHED_MILLISECONDS);
  });
  report('Pause', await user.press(holdfast, 'Pause', 'Paused'), TARGETS.pause);

  const relaunch = await user.reopen(holdfast, '.headline', 'gain');
  report('Launch to a usable window, on the run', relaunch, TARGETS.launch);
  await sleep(GLANCE_MILLISECONDS);
  await reportStalls(holdfast, 'explaining', async () => {
    const first = await user.firstNeighborhood(holdfast, user.ANCHORS_TAB);
    report('First neighborhood since launch, from the Search tab', first, TARGETS.neighborhood);
    const slowest = await user.slowestNeighborhood(holdfast, run, NEIGHBORHOODS);
    report(`Slowest of the next ${NEIGHBORHOODS} neighborhoods`, slowest, TARGETS.neighborhood);
  });

  await user.press(holdfast, 'Stop', 'Stopped');
  await user.reopenOnGraph(holdfast, graph, graphFile);
  await sleep(GLANCE_MILLISECONDS);
  await reportStalls(holdfast, 'opening a run', async () => {
    const first = await user.firstNeighborhood(holdfast, '[aria-label="Latest runs"] button');
    report('First neighborhood since launch, from the sidebar', first, TARGETS.neighborhood);
    await sleep(WATCHED_MILLISECONDS);
  });
});
