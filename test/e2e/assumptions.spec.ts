import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { formatEstimate } from '../../src-shared/amounts';
import { formatRange } from '../../src-shared/assumptions';
import { NO_CURRENCIES } from '../../src-shared/money';
import { chains } from '../support/chains';
import { expectPresentable } from './screen-checks';
import { finishRun, importFile, joinTable, showRun, writeLines } from './seed';
import {
  button,
  choose,
  expectFigure,
  goTo,
  replaceDeclined,
  rowsOf,
  startGreedy,
  title,
  unfold,
} from './steps';
import { expect, test } from './support/fixtures';
import { ROOT } from './support/holdfast';
import { commandLine, defaultWorkspace } from './support/searches';

const SMALL_SAMPLE = join(ROOT, 'samples/messages.csv');
const SLOW = { timeout: 60_000 };

test('asks the two questions, and then leads with the expected gain everywhere', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  await importFile(holdfast, SMALL_SAMPLE);
  await goTo(page, 'New run');
  const rate = page.getByRole('textbox', { name: /Share who say yes and stay/ });
  await rate.fill('140');
  await expect(page.getByText('Acceptance rate: Enter a percentage from 0 to 100.')).toBeVisible();
  await expect(button(page, 'Start run')).toBeDisabled();
  await rate.fill('60%');
  await unfold(page, 'Departures and drift');
  await page.getByRole('textbox', { name: /How much will ties change/ }).fill('2,5');
  await expect(page.getByText(/planning that 60% say yes and 2.5% of ties go/)).toBeVisible();
  await page.getByText('Advanced', { exact: true }).click();
  await page.getByRole('textbox', { name: 'Scenarios' }).fill('24');
  await startGreedy(page, 8);
  await expect(page.getByRole('status', { name: 'Status' })).toHaveText('Finished', SLOW);

  const stored = ['--workspace', defaultWorkspace(holdfast)];
  const shown = await commandLine('show', 1, ...stored);
  expect(shown.assumptions).toEqual({ rate: 0.6, drift: 0.025, scenarios: 24 });
  const [expected, range] = [formatEstimate(shown.expectedGain), formatRange(shown, NO_CURRENCIES)];
  const sentence = `That is the expected gain if 60% say yes and 2.5% of ties go: nine times in ten, the gain is ${range}.`;
  await expectFigure(page, expected);
  await expect(page.locator('.headline-sentence')).toHaveText(sentence);
  await expect(button(page, 'Plan for refusals')).toHaveCount(0);
  await expect(
    page.getByRole('img', { name: new RegExp(`rises to ${expected}, nine times in ten ${range}`) }),
  ).toBeVisible();
  await expectPresentable(holdfast);
  await page.getByRole('spinbutton', { name: 'Budget' }).fill('3');
  await expectFigure(page, formatEstimate(shown.expectedCurve[2]));
  await button(page, 'Show the whole list').click();

  const report = join(holdfast.folder, 'report.html');
  await holdfast.chooseInDialog(report);
  await button(page, 'Export').click();
  await page
    .getByRole('menuitem', { name: /Web page/ })
    .first()
    .click();
  await expect.poll(() => readFile(report, 'utf8').catch(() => '')).toContain(sentence);

  await page.getByRole('tab', { name: 'Risk' }).click();
  await expect(page.getByRole('spinbutton', { name: /Drift/ })).toHaveValue('2.5');
  await expect(page.getByRole('region', { name: 'Expected outcome' })).toContainText(
    `Expected gain${expected}`,
    SLOW,
  );

  await page.getByRole('tab', { name: 'What if' }).click();
  await button(page, /^Drop /)
    .first()
    .click();
  await expect(page.getByRole('region', { name: 'The edited list' })).toContainText(
    new RegExp(`^Expected gain[\\d.]+−[\\d.]+ from ${expected}`),
    SLOW,
  );

  await page.getByRole('tab', { name: 'Anchors' }).click();
  await rowsOf(page, 'Anchors')
    .first()
    .getByRole('button', { name: /declined$/ })
    .click();
  await replaceDeclined(page);
  await expect(title(page)).toContainText('replacements');
  await expect(page.locator('.headline-sentence')).toContainText(
    /expected gain.*60% say yes and 2.5% of ties go/,
    SLOW,
  );

  await goTo(page, 'History');
  await expect(rowsOf(page, 'Runs').last()).toContainText(`${expected} expected${range}`);
});

test('shows how fragile a list is, and plans for that in one click', async ({ holdfast }) => {
  const { page } = holdfast;
  const run = await finishRun(holdfast, await importFile(holdfast, SMALL_SAMPLE), { budget: 10 });
  await showRun(holdfast, run);
  const stored = ['--workspace', defaultWorkspace(holdfast)];
  const { expectedGain } = await commandLine(
    'risk',
    run,
    ...stored,
    '--rate',
    0.7,
    '--drift',
    0.05,
  );
  await expect(page.locator('.headline-sentence')).toContainText(
    `if 70% say yes and 5% of ties go, expect ${formatEstimate(expectedGain)}.`,
    SLOW,
  );
  await button(page, 'Plan for refusals').click();
  await expect(title(page)).toHaveText('Greedy, budget 10, rate 70%, drift 5%');
  await expect(page.getByRole('status', { name: 'Status' })).toHaveText('Finished', SLOW);
  expect((await commandLine('show', run + 1, ...stored)).expectedGain).toBeGreaterThan(
    expectedGain,
  );

  // Side by side, the list that assumed nothing is measured under the other's assumptions.
  await goTo(page, 'History');
  for (const row of await rowsOf(page, 'Runs').all()) await row.getByRole('checkbox').click();
  await page
    .getByRole('main')
    .getByRole('button', { name: /^Compare/ })
    .click();
  await expect(rowsOf(page, 'Results').filter({ hasNotText: /rate 70%/i })).toContainText(
    `Finished${formatEstimate(expectedGain)}`,
    SLOW,
  );
});

test('compares methods by the gain to expect at each member’s own rate', async ({ holdfast }) => {
  const { page } = holdfast;
  const graph = await importFile(
    holdfast,
    await writeLines(holdfast, 'club.csv', chains({ a: 6, b: 4 })),
  );
  const members = ['hub', 'left', 'right', 'a1', 'a2', 'a3', 'a4', 'a5', 'a6', 'b1', 'b2', 'b3'];
  const table = ['id,name,yes', ...members.map((id) => `${id},${id},25%`), 'b4,b4,50%'];
  await joinTable(holdfast, graph, await writeLines(holdfast, 'table.csv', table), 'name');
  await goTo(page, 'Compare');
  await page.getByText('Campaign', { exact: true }).click();
  await choose(page, 'Where the rate comes from', 'yes');
  await page.getByRole('textbox', { name: 'Anchors' }).fill('1');
  await button(page, 'Run comparison').click();
  const results = rowsOf(page, 'Results');
  await expect(results.filter({ hasText: 'Finished' })).toHaveCount(9, SLOW);
  await expect(page.getByRole('columnheader', { name: 'Expected gain' })).toBeVisible();
  // b4 gains 4 half of the time. a6 would gain 6, one time in four.
  await expect(results.filter({ hasText: /^Greedy/ })).toContainText('Finished20 to 44100%');
  await expect(results.filter({ hasText: /^Coreness gain/ })).toContainText(
    /as if all say yes.*Finished1\.[25]/,
  );
  await page.mouse.move(0, 0);
  await expectPresentable(holdfast);
});
