/** Walks through the screens for `npm run screenshots`. */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { MILD_DOUBT } from '../../src-shared/assumptions';
import { addSample, finishRun, importFile, joinTable, showRun } from './seed';
import { button, goTo, pictureOf, rowsOf, startGreedy } from './steps';
import { Holdfast } from './support/holdfast';

const [folder = 'docs/images', graphFile, table, label] = process.argv.slice(2);
const IN_THE_MANUAL = [
  'graph',
  'new-run',
  'run',
  'follower',
  'search',
  'compare',
  'risk',
  'planned',
  'recipe',
  'health',
  'watch',
  'member',
  'departures',
  'backtest',
  'launch',
  'campaign',
  'follow-up',
];
const ANIMATION_MILLISECONDS = 1200;
const USUAL_WINDOW = [1360, 860] as const;
const SMALLEST_WINDOW = [1024, 700] as const;
const budget = graphFile ? 100 : 30;

const userData = await mkdtemp(join(tmpdir(), 'holdfast-'));
const holdfast = await Holdfast.launch(userData);
const { page } = holdfast;

async function take(name: string) {
  if (!graphFile && !IN_THE_MANUAL.includes(name)) return;
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'), null, {
    timeout: 120_000,
  });
  await page.getByText('Simulating the campaign').waitFor({ state: 'hidden', timeout: 120_000 });
  if (!graphFile) return shoot(name, name === 'follower' ? 'dark' : 'light');
  for (const [width, height] of [SMALLEST_WINDOW, USUAL_WINDOW]) {
    await holdfast.resize(width, height);
    for (const theme of ['dark', 'light'] as const) await shoot(`${name}-${width}-${theme}`, theme);
  }
}

async function shoot(name: string, theme: 'light' | 'dark') {
  await holdfast.request('app.setTheme', { theme });
  await page.waitForTimeout(ANIMATION_MILLISECONDS);
  await page.screenshot({ path: join(folder, `${name}.png`) });
}

async function takeTab(title: string, name: string) {
  await page.getByRole('tab', { name: title }).click();
  await take(name);
}

async function walkThroughLog() {
  const dialog = page.getByRole('dialog');
  await goTo(page, 'Welcome');
  await button(page, /^Try a dated log/).click();
  await page.getByText('members and').waitFor();
  await take('recipe');
  await button(dialog, 'Import').click();
  await page.getByText('who are not quiet').first().waitFor();
  await take('health');
  await goTo(page, 'Watch list');
  await rowsOf(page, 'Watch list').first().waitFor();
  await take('watch');
  await rowsOf(page, 'Watch list').first().click();
  await page.getByText('Who would fall without them').waitFor();
  await take('member');
  await goTo(page, 'New run');
  await startGreedy(page, 20);
  await pictureOf(page).waitFor();
  await page.getByRole('img', { name: /Likeliest to leave/ }).waitFor();
  await take('departures');
  await goTo(page, 'Backtest');
  await button(page, 'Run backtest').click();
  await page.getByText('How the lists held').waitFor({ timeout: 120_000 });
  await take('backtest');
  await page.getByRole('group', { name: 'Latest runs' }).getByRole('button').first().click();
  await button(page, 'Launch…').click();
  await dialog.getByLabel('First day').fill('2025-10-01');
  await dialog.getByLabel('Name').fill('Autumn');
  await dialog.getByText('four times in five').waitFor();
  await take('launch');
  await button(dialog, 'Cancel').click();
  // With a seed, so that the pictures are the same each time.
  const [{ id: run, best }] = await holdfast.request('runs.list', {});
  const launch = { holdout: 0.2, seed: 1, name: 'Autumn', date: '2025-10-01' };
  await holdfast.request('launches.launch', { ...launch, anchorSet: best!.id, size: best!.size });
  const ids = (await holdfast.request('launches.outreach', { run })).rows.map(({ id }) => id);
  for (const [answer, from, to] of [
    ['accepted', 0, 6],
    ['declined', 6, 8],
    ['contacted', 8, 11],
  ] as const)
    await holdfast.request('consents.answer', { run, ids: ids.slice(from, to), answer });
  await goTo(page, 'Autumn');
  await page.getByText('…', { exact: true }).waitFor({ state: 'hidden' });
  await take('campaign');
  await button(page, 'Follow up').click();
  await button(page, 'Choose a later file…').click();
  await button(dialog, 'Import').click();
  await page.getByRole('region', { name: 'Who stayed' }).waitFor();
  await take('follow-up');
}

try {
  await holdfast.resize(...USUAL_WINDOW);
  await take('welcome');
  if (graphFile) {
    await holdfast.drop(resolve(graphFile));
    await take('import');
    await page.keyboard.press('Escape');
  }
  const graph = graphFile
    ? await importFile(holdfast, resolve(graphFile))
    : await addSample(holdfast);
  if (table) await joinTable(holdfast, graph, resolve(table), label);

  await showRun(holdfast, await finishRun(holdfast, graph, { budget }));
  await pictureOf(page).waitFor();
  await take('run');
  await page.getByRole('radio', { name: 'Dominoes' }).click();
  await button(page, /^Wave 2\b/).click();
  await button(page, /ties? to spare/)
    .last()
    .click();
  await take('follower');
  await button(page, 'Export').click();
  await take('export');
  await page.keyboard.press('Escape');

  const search = await finishRun(holdfast, graph, {
    budget,
    method: 'search',
    seconds: 10,
    threads: 2,
  });
  await showRun(holdfast, search);
  await takeTab('Search', 'search');
  await takeTab('What if', 'what-if');
  await takeTab('Who benefits', 'benefit');
  await takeTab('Risk', 'risk');
  await takeTab('Details', 'details');

  const plan = MILD_DOUBT;
  await showRun(
    holdfast,
    await finishRun(holdfast, graph, { budget, plan, method: 'search', seconds: 45, threads: 2 }),
  );
  await pictureOf(page).waitFor();
  await page.getByRole('img', { name: /Best connected/ }).waitFor({ timeout: 120_000 });
  await take('planned');
  await takeTab('Search', 'planned-search');

  await goTo(page, 'Overview');
  await take('graph');
  await goTo(page, 'New run');
  await take('new-run');
  await showRun(holdfast, search);
  await goTo(page, 'Compare');
  await button(page, 'Run comparison').click();
  await rowsOf(page, 'Results')
    .filter({ hasText: 'Finished' })
    .nth(9)
    .waitFor({ timeout: 120_000 });
  await take('compare');
  await page.getByText('Campaign', { exact: true }).click();
  await take('compare-campaign');
  await goTo(page, 'History');
  await take('history');
  if (!graphFile) await walkThroughLog();
} finally {
  await holdfast.quit();
  await rm(userData, { recursive: true, force: true });
}
