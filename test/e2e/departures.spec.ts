import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { formatEstimate } from '../../src-shared/amounts';
import { whoStays } from '../../src-shared/kept';
import { formatShare } from '../../src-shared/leaving';
import { SAMPLE_LOG } from '../../src-shared/samples';
import { expectPresentable } from './screen-checks';
import { writeLines } from './seed';
import {
  button,
  choose,
  chooseFromMenu,
  expectFigure,
  figure,
  goTo,
  rowsOf,
  startGreedy,
  unfold,
} from './steps';
import { test } from './support/fixtures';
import { ROOT } from './support/holdfast';
import { commandLine } from './support/searches';

const { since, until } = SAMPLE_LOG.recipe;
const FILE = join(ROOT, 'samples/messages.csv');
const LOG = [FILE, '--time-column', 'sent', '--since', since, '--until', until];

test('a run on a log plans for its forecast, says how many are kept, and meets the rule', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  const tab = (name: string) => page.getByRole('tab', { name });
  const gain = figure(page, 'What to expect');
  const [planned, rule, today] = await Promise.all([
    commandLine('solve', ...LOG, '--budget', 10),
    commandLine('solve', ...LOG, '--budget', 10, '--method', 'at-risk'),
    commandLine('solve', ...LOG, '--budget', 10, '--leave', 0),
  ]);
  const [first] = planned.anchors;
  const added = formatEstimate(planned.expectedCurve[0]);

  await test.step('the form starts with the forecast, and the run gives the figures of the command', async () => {
    await button(page, /^Try a dated log/).click();
    await button(page.getByRole('dialog'), 'Import').click();
    await button(page, 'Find anchors').click();
    await unfold(page, 'Departures and drift');
    await expect(page.getByRole('combobox', { name: 'Who will leave?' })).toHaveText(
      'As the forecast says',
    );
    await expect(page.getByRole('textbox', { name: /say yes and stay/ })).toHaveValue('100');
    await startGreedy(page, 10);
    await expectFigure(page, formatEstimate(planned.expectedGain));
    await expect(gain).toContainText(whoStays(planned.kept), { ignoreCase: true });
    await tab('Details').click();
    await expect(page.getByRole('tabpanel')).toContainText(
      `About ${Math.round(planned.leavingAnchors)} of the 10`,
    );
    await expect(page.getByRole('tabpanel')).toContainText('only a holdout can prove');
    await tab('Anchors').click();
    await expect(page.getByRole('img', { name: /At risk: / })).toBeVisible();
  });

  await test.step('an anchor is shown by what it was chosen for, and with who would fall', async () => {
    const { leaveChance } = await commandLine('members', ...LOG, '--member', first);
    const chance = formatShare(leaveChance);
    await expect(rowsOf(page, 'Anchors').first()).toContainText(`${added}${chance}`);
    await expect(
      page.getByText(`${first}’s chance of leaving is ${chance}.`).first(),
    ).toContainText(/If they left today, \d+ followers/);
    await expectPresentable(holdfast);
    // An anchor for whom later ones stand in is shown as it was chosen, without them.
    const whole = await writeLines(holdfast, 'whole.txt', planned.anchors);
    const plain = await commandLine('explain', ...LOG, '--leave', 0, '--anchors', whole);
    const turn = plain.findIndex(({ gainAdded, gainLost }) => gainAdded > gainLost);
    const soFar = await writeLines(holdfast, 'so-far.txt', planned.anchors.slice(0, turn + 1));
    const asked = ['--anchors', soFar, '--anchor', planned.anchors[turn]];
    const { sentence } = await commandLine('explain', ...LOG, ...asked);
    await rowsOf(page, 'Anchors').nth(turn).getByRole('gridcell').first().click();
    const explanation = page.getByRole('note', { name: 'Explanation' });
    await expect(explanation).toContainText(sentence);
    await page.getByText('Count the later anchors too.').click();
    const inWhole = await commandLine('explain', ...LOG, '--anchors', whole, ...asked.slice(2));
    await expect(explanation).toContainText(`${inWhole.sentence} Leave out the later anchors.`);
    await tab('What if').click();
    await expect(page.getByRole('row', { name: first }).getByRole('gridcell').nth(3)).toHaveText(
      added,
    );
  });

  await test.step('Risk takes other chances', async () => {
    await tab('Risk').click();
    await choose(page, 'Who will leave?', 'The same chance for all');
    await expect(page.locator('.report-stats')).toContainText(`Expected gain${planned.gain}`);
    await page.getByRole('spinbutton', { name: 'Chance of leaving in percent' }).fill('100');
    await expect(page.locator('.report-stats')).toContainText('Expected gain10The');
    await expectPresentable(holdfast);
  });

  await test.step('the report has the members kept and the rule', async () => {
    const path = join(holdfast.folder, 'report.html');
    await holdfast.chooseInDialog(path);
    await chooseFromMenu(page, 'Export', '.html');
    await expect(page.getByText('report.html')).toBeVisible();
    const report = readFileSync(path, 'utf8');
    expect(report.toLowerCase()).toContain(whoStays(planned.kept));
    expect(report).toContain('both many ties and a high chance of leaving');
  });

  await test.step('the rule is a method, and a comparison names it', async () => {
    await goTo(page, 'Compare');
    await expect(page.getByText(/^The best simple rule/)).toContainText('a high chance of leaving');
    await goTo(page, 'New run');
    await unfold(page, 'Method');
    await page.getByRole('radio', { name: /^Another method/ }).click();
    await choose(page, 'Other method', 'At risk');
    await button(page, 'Start run').click();
    await expectFigure(page, formatEstimate(rule.expectedGain));
  });

  await test.step('with no chance of leaving, the list is for today', async () => {
    await goTo(page, 'New run');
    await unfold(page, 'Departures and drift');
    await choose(page, 'Who will leave?', 'The same chance for all');
    await startGreedy(page, 10);
    await expectFigure(page, today.gain);
    await expect(gain).toContainText(whoStays(today.kept), { ignoreCase: true });
  });
});

test('a backtest starts with a cut that works, and its result and its file outlast the app', async ({
  holdfast,
}) => {
  const field = (name: string) => holdfast.page.getByRole('textbox', { name, exact: true });
  const plannedRow = () => rowsOf(holdfast.page, 'Backtest').filter({ hasText: 'for departures' });
  const path = join(holdfast.folder, 'own-log.csv');
  copyFileSync(FILE, path);
  const flags = ['--time-column', 'sent', '--until', '2025-12', '--budget', 8, '--time', 0.1];
  const { heldGain } = (await commandLine('backtest', path, ...flags)).at(-1);

  await holdfast.drop(path);
  await button(holdfast.page, 'Choose a span').click();
  await button(holdfast.page.getByRole('dialog'), 'Import').click();
  await expect(holdfast.page.getByRole('dialog')).toBeHidden();
  await goTo(holdfast.page, 'Backtest');
  await expect(field('Until')).toHaveValue('2025-12');
  await field('Anchors').fill('8');
  await field('Seconds for the search').fill('0.1');
  await button(holdfast.page, 'Run backtest').click();
  await expect(plannedRow().getByRole('gridcell').last()).toHaveText(String(heldGain), {
    timeout: 60_000,
  });
  await expect(holdfast.page.getByText(`planned for departures held ${heldGain},`)).toBeVisible();
  await expectPresentable(holdfast);

  await holdfast.relaunch();
  await goTo(holdfast.page, 'own-log');
  await goTo(holdfast.page, 'Backtest');
  await expect(plannedRow().getByRole('gridcell').last()).toHaveText(String(heldGain));
  await expect(holdfast.page.getByText('The first window in own-log.csv')).toBeVisible();
  await button(holdfast.page, 'Plan for departures').click();
  await unfold(holdfast.page, 'Departures and drift');
  await expect(holdfast.page.getByRole('combobox', { name: 'Who will leave?' })).toHaveText(
    'As the forecast says',
  );
});
