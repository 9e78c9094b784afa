import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { formatShare } from '../../src-shared/leaving';
import { SAMPLE_LOG } from '../../src-shared/samples';
import { dominoRing } from '../support/chains';
import { expectPresentable } from './screen-checks';
import { joinTable, writeLines } from './seed';
import { button, choose, figure, goTo, importByDrop, rowsOf, startGreedy, title } from './steps';
import { test } from './support/fixtures';
import { ROOT } from './support/holdfast';
import { commandLine } from './support/searches';

const { since, until } = SAMPLE_LOG.recipe;
const SPAN = ['--time-column', 'sent', '--since', since, '--until', until];
const LOG = [join(ROOT, 'samples/messages.csv'), ...SPAN];

test('from who is leaving to the watch list, a member, and a run without the quiet', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  const dialog = page.getByRole('dialog');
  const region = (name: string) => page.getByRole('region', { name, exact: true });
  const rows = rowsOf(page, 'Watch list');
  const [forecast, watched] = await Promise.all([
    commandLine('forecast', ...LOG),
    commandLine('members', ...LOG, '--watch'),
  ]);
  const [first] = watched;

  await test.step('the overview opens on the same figures as the command gives', async () => {
    await button(page, /^Try a dated log/).click();
    await expect(dialog.getByRole('combobox', { name: 'Active in a row' })).toHaveText(
      'Detect: both of its members',
    );
    await button(dialog, 'Import').click();
    const leaving = watched.reduce((sum, { leaveChance }) => sum + leaveChance, 0);
    await expect(region('Who is leaving')).toContainText(
      `Likely to leave${Math.round(leaving)}in the next 3 months, of the ${watched.length} who are not quiet`,
    );
    await expect(region('Who is leaving')).toContainText(
      `Quiet${forecast.quiet}last active before`,
    );
    await expect(region('Who is leaving')).toBeInViewport();
    await expect(region('Do embedded members stay?')).toContainText(forecast.verdict);
    await expect(region('How good is the forecast?')).toContainText(forecast.auc.toFixed(3));
    await expectPresentable(holdfast);
  });

  await test.step('the watch list sorts, filters and exports', async () => {
    await button(page, 'See whom to watch').click();
    await expect(rows.first()).toContainText(
      `${first.id}${formatShare(first.leaveChance)}${first.fallWithout}`,
    );
    await expectPresentable(holdfast);
    await button(page, 'Filter…').click();
    await choose(page, 'Column', 'active_months');
    await choose(page, 'Condition', 'is at most');
    await dialog.getByRole('textbox', { name: 'Value' }).fill('2');
    await dialog.getByRole('textbox', { name: 'Value' }).press('Enter');
    const fitting = watched.filter(({ activeMonths }) => activeMonths <= 2);
    await expect(page.getByText(`${fitting.length} members.`)).toBeVisible();
    await button(page, /^Would fall/).click();
    const most = Math.max(...fitting.map(({ fallWithout }) => fallWithout));
    await expect(rows.first().getByRole('gridcell').nth(2)).toHaveText(String(most));

    const path = join(holdfast.folder, 'watch.csv');
    await holdfast.chooseInDialog(path);
    await button(page, 'Export…').click();
    await button(dialog, 'Export').click();
    await expect(dialog).toBeHidden();
    const lines = readFileSync(path, 'utf8').trim().split('\r\n').slice(1);
    const falls = fitting.map(({ fallWithout }) => fallWithout).sort((a, b) => b - a);
    expect(lines.map((line) => Number(line.split(',')[4]))).toEqual(falls);
  });

  await test.step("a member's page leads on to those who would fall, and back", async () => {
    await goTo(page, 'Overview');
    await goTo(page, 'Watch list');
    await button(rows.first(), first.id).click();
    await expect(title(page)).toHaveText(first.id);
    await expect(region('Figures')).toContainText(
      `Chance of leaving${formatShare(first.leaveChance)}`,
    );
    await expect(region('What drives their chance of leaving')).toContainText(
      `Last active on ${first.lastActive}`,
    );
    await expect(page.locator('.fallers[aria-busy=false] canvas').first()).toBeAttached();
    await expect(region('Who would fall without them')).toContainText(
      `${first.fallWithout} other members would lose`,
    );
    await expectPresentable(holdfast);
    const card = button(page, /, in wave 1$/).first();
    const faller = (await card.getAttribute('title'))!;
    await card.click();
    await expect(title(page)).toHaveText(faller);
    await button(page, 'Back').click();
    await expect(title(page)).toHaveText(first.id);
    await page.keyboard.press('Escape');
    await expect(title(page)).toHaveText('Watch list');
  });

  await test.step('a run leaves out the quiet unless told, and an answer reaches both pages', async () => {
    await goTo(page, 'New run');
    await expect(page.getByText(`${watched.length} members may be asked.`)).toBeVisible();
    const askQuiet = page.getByRole('checkbox', { name: /^Also ask those who are quiet/ });
    await askQuiet.click();
    await expect(page.getByText(`${forecast.members.length} members may be asked.`)).toBeVisible();
    await askQuiet.click();
    await startGreedy(page, 10);
    await expect(figure(page, 'Whom to ask')).toContainText(
      `${forecast.quiet} others may not be asked`,
    );
    const [anchor] = (await commandLine('solve', ...LOG, '--budget', 10)).anchors;
    await holdfast.request('consents.answer', { run: 1, ids: [anchor], answer: 'declined' });
    await rowsOf(page, 'Anchors').first().click();
    await page.keyboard.press('Enter');
    await expect(title(page)).toHaveText(anchor);
    await expect(region('Answers')).toContainText('Declined');
    await goTo(page, 'Watch list');
    await expect(page.getByText('That leaves out 1 member who declined')).toBeVisible();
  });

  await test.step("the analyst's own score stands in for the forecast", async () => {
    const table = await writeLines(holdfast, 'crm.csv', ['id,name,churn', `${first.id},Ann,12%`]);
    await joinTable(holdfast, 1, table, 'name');
    await choose(page, 'Where the chance of leaving comes from', 'churn');
    await page.getByRole('searchbox').fill(first.id);
    await expect(rows.first()).toContainText('Ann12%');
    await button(rows.first(), 'Ann').click();
    await expect(page.getByText('It is your own score, from “churn”.')).toBeVisible();
    await expect(region('In your tables')).toContainText('churn12%');
  });
});

test('a graph without times says what a log would add, and a long count can be cancelled', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  const ties = dominoRing(100_000).map((tie) => tie.join(' '));
  await importByDrop(holdfast, await writeLines(holdfast, 'ring.txt', ties));
  await expect(page.getByRole('region', { name: 'Who is leaving' })).toContainText(
    'This graph has no times.',
  );
  await button(page, 'See whom to watch').click();
  await expect(page.getByText('Counting who would fall')).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(page.getByText('The count was cancelled')).toBeVisible();
  await expectPresentable(holdfast);
  await goTo(page, 'Overview');
  await button(rowsOf(page, 'Members').first(), '0').click();
  await expect(page.getByText('200,004 other members would lose')).toBeVisible();
});
