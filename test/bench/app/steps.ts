/** What a user does in the app, each step waiting until its result is on screen. */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Holdfast } from '../../e2e/support/holdfast';
import { timed } from './figures';

export const BUDGET = 100;
export const ANCHORS_TAB = '[role=tab][aria-label=Anchors]';
/** Enough for a graph of a hundred million edges. */
const PATIENCE_MILLISECONDS = 2 * 3600_000;

/** Plays a script on a new installation, with the graph file named on the command line. */
export async function inFreshApp(script: (holdfast: Holdfast, graphFile: string) => Promise<void>) {
  const graphFile = process.argv[2];
  const folder = await mkdtemp(join(tmpdir(), 'holdfast-bench-'));
  const holdfast = await Holdfast.launchAnimated(folder);
  try {
    console.log(`The app on ${basename(graphFile)}`);
    await script(holdfast, graphFile);
    if (holdfast.errors.length > 0) throw new Error(holdfast.errors.join('\n'));
  } finally {
    await holdfast.quit();
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** Checked on every frame, since a locator's own waiting backs off. An error on screen is thrown. */
export async function appears({ page }: Holdfast, selector: string, text = '') {
  await page.waitForFunction(
    ([where, wanted]) => {
      const alert = document.querySelector('main [role=alert]');
      if (alert) throw new Error(`The app says: ${alert.textContent}`);
      return [...document.querySelectorAll(where)].some((one) => one.textContent.includes(wanted));
    },
    [selector, text],
    { timeout: PATIENCE_MILLISECONDS },
  );
}

export function statusIs(holdfast: Holdfast, title: string) {
  return appears(holdfast, '[aria-label=Status]', title);
}

/** Presses one of a run's buttons, and gives the time until its status has changed. */
export async function press(holdfast: Holdfast, name: string, status: string) {
  const { page } = holdfast;
  await page.getByRole('button', { name, exact: true }).focus();
  return timed(() => Promise.all([page.keyboard.press('Enter'), statusIs(holdfast, status)]));
}

/** Quits, and gives the time from starting the app again until it shows the text. */
export async function reopen(holdfast: Holdfast, selector: string, text: string) {
  await holdfast.quit();
  return timed(async () => {
    await holdfast.relaunch();
    await appears(holdfast, selector, text);
  });
}

export async function reopenOnGraph(holdfast: Holdfast, graph: number, graphFile: string) {
  const screen = JSON.stringify({ kind: 'graph', graph });
  await holdfast.request('app.rememberScreen', { screen });
  return reopen(holdfast, 'main h1', basename(graphFile));
}

export function pictureIsDrawn(holdfast: Holdfast, anchor?: string) {
  const whose = anchor === undefined ? '' : `=${JSON.stringify(anchor)}`;
  return appears(holdfast, `[data-anchor${whose}][aria-busy=false]`);
}

/**
 * Clicks what leads to a run's list, and gives the time until its first picture is drawn. It goes by a
 * plain selector, since a search by role would itself stall the window.
 */
export async function firstNeighborhood(holdfast: Holdfast, selector: string) {
  const { page } = holdfast;
  const { x, y } = await page.evaluate(
    (wanted) => document.querySelector(wanted)!.getBoundingClientRect().toJSON(),
    selector,
  );
  return timed(() => Promise.all([page.mouse.click(x + 8, y + 8), pictureIsDrawn(holdfast)]));
}

/** Selects the anchors after the first in turn, and gives the longest wait for a picture. */
export async function slowestNeighborhood(holdfast: Holdfast, run: number, count: number) {
  const { page } = holdfast;
  const { best } = await holdfast.request('runs.get', { run });
  const { anchors } = await holdfast.request('anchorSets.get', { anchorSet: best!.id });
  await appears(holdfast, '[role=grid][aria-label=Anchors]');
  await page.evaluate(() => document.querySelector<HTMLElement>('.anchors-pane table')!.focus());
  let slowest = 0;
  for (const anchor of anchors.slice(1, 1 + count)) {
    const wait = await timed(() =>
      Promise.all([page.keyboard.press('ArrowDown'), pictureIsDrawn(holdfast, anchor)]),
    );
    slowest = Math.max(slowest, wait);
  }
  return slowest;
}
