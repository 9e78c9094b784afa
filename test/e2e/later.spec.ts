import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { formatEstimate } from '../../src-shared/amounts';
import { expectPresentable } from './screen-checks';
import { joinTable, writeLines } from './seed';
import { button, choose, chooseFromMenu, goTo, rowsOf, startGreedy, title, unfold } from './steps';
import { test } from './support/fixtures';
import { ROOT } from './support/holdfast';
import { commandLine } from './support/searches';

test('from the sample log to a list, its backtest, its follow-up and the next round', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  const dialog = page.getByRole('dialog');
  const field = (name: string) => page.getByRole('textbox', { name, exact: true });
  const outcome = page.getByRole('status', { name: 'Outcome' });
  const anchorsOf = async (run: number) => {
    await expect(page.getByRole('status', { name: 'Status' })).toHaveText('Finished');
    const { best } = await holdfast.request('runs.get', { run });
    return (await holdfast.request('anchorSets.get', { anchorSet: best!.id })).anchors;
  };

  await test.step('a span is dragged on the rows over time, and counted', async () => {
    await button(page, /^Try a dated log/).click();
    await expect(outcome).toContainText('660 members and 1,710 ties');
    await expectPresentable(holdfast);
    const chart = dialog.getByRole('img', { name: /The rows from 2024-07 to 2026-03/ });
    await chart.scrollIntoViewIfNeeded();
    const { x, y, width } = (await chart.boundingBox())!;
    await page.mouse.move(x + 0.2 * width, y + 40);
    await page.mouse.down();
    await page.mouse.move(x + 0.5 * width, y + 40, { steps: 3 });
    await page.mouse.up();
    await expect(field('Since')).toHaveValue('2024-10');
    await expect(field('Until')).toHaveValue('2025-05');

    await field('Needed for a tie').fill('99');
    await expect(outcome).toContainText('“Needed for a tie” leaves no tie');
    await expect(button(dialog, 'Import')).toBeDisabled();
    await field('Needed for a tie').fill('');
    await field('Since').fill('2025-04');
    await field('Until').fill('2025-09');
    await button(dialog, 'Import').click();
    await expect(page.getByRole('region', { name: 'Recipe' })).toContainText(
      /Until2025-09.*outside the span8,768/,
    );
  });

  await button(page, 'Find anchors').click();
  await unfold(page, 'Departures and drift');
  await choose(page, 'Who will leave?', 'The same chance for all');
  await startGreedy(page, 20);
  const [, declined, , accepted] = await anchorsOf(1);
  await holdfast.request('consents.answer', { run: 1, ids: [declined], answer: 'declined' });
  await holdfast.request('consents.answer', { run: 1, ids: [accepted], answer: 'accepted' });

  await test.step('a backtest can be cancelled, and offers its best drift', async () => {
    await goTo(page, 'Backtest');
    await page.getByText('Campaign', { exact: true }).click();
    await choose(page, 'Who will leave?', 'The same chance for all');
    await field('Seconds for the search').fill('600');
    await button(page, 'Run backtest').click();
    await expect(page.getByText('Choosing: Search…')).toBeVisible();
    await button(page, 'Cancel').click();
    await field('Seconds for the search').fill('0.1');
    await button(page, 'Run backtest').click();
    await expect(rowsOf(page, 'Backtest').nth(1)).toHaveText('Greedy14210082', { timeout: 60_000 });
    await expect(page.getByRole('img', { name: /each later one until 2025-12/ })).toBeVisible();
    await expect(page.getByText('Neither shows what a campaign would have caused')).toBeVisible();
    await expectPresentable(holdfast);
    await button(page, 'Plan with a drift of 5%').click();
    await expect(field('How much will ties change? %')).toHaveValue('5');
  });

  await test.step('an update moves the span on, and a new run there leaves out who declined', async () => {
    await goTo(page, 'Overview');
    await button(page, 'Update from a newer file…').click();
    await expect(field('Since')).toHaveValue('2025-10');
    await button(dialog, 'Import').click();
    await expect(title(page)).toHaveText('Sample log, 2025-10 to 2026-03');
    await button(page, 'Find anchors').click();
    await expect(page.getByText('477 members may be asked.')).toBeVisible();
    await page.getByRole('checkbox', { name: 'Leave out 1 member who declined' }).click();
    await expect(page.getByText('478 members may be asked.')).toBeVisible();
  });

  await test.step('the follow-up leads to the next round in one click', async () => {
    await goTo(page, 'Follow-up');
    await expect(page.getByRole('region', { name: 'A check on the model' })).toContainText(
      /Gain promised142.*Gain now69.*Ties lost23\.2%/,
    );
    await expect(page.getByRole('region', { name: 'Anchors who have gone' })).toContainText(
      '1 of 20',
    );
    await expect(page.getByRole('region', { name: 'Who stayed' })).toContainText('never launched');
    await expectPresentable(holdfast);

    // A later file is read with no span, and the whole log has every earlier tie.
    await button(page, 'Choose a later file…').click();
    await button(dialog, 'Import').click();
    await expect(page.getByRole('region', { name: 'A check on the model' })).toContainText(
      'Ties lost0%',
    );
    await button(page, 'Plan the next round').click();
    const next = await anchorsOf(2);
    expect(next[0]).toBe(accepted);
    expect(next).not.toContain(declined);
  });
});

test("a backtest keeps to a core, the graph's costs and values, and the do-not-contact list", async ({
  holdfast,
}) => {
  const { page } = holdfast;
  const field = (name: string) => page.getByRole('textbox', { name, exact: true });
  const log = join(ROOT, 'samples/messages.csv');
  const [, ...rows] = readFileSync(log, 'utf8').trim().split('\n');
  const everyone = [...new Set(rows.flatMap((row) => row.split(',').slice(0, 2)))];
  const lines = everyone.map((id, at) => `${id},${1 + (at % 3)},${1 + (at % 7)}`);
  const table = await writeLines(holdfast, 'members.csv', ['id,fee,worth', ...lines]);
  const flags = [
    ...[log, '--time-column', 'sent', '--until', '2025-09', '--window', 12, '--time', 0.1],
    ...['--vertices', table, '--cost', 'fee', '--value', 'worth', '--core', 3, '--budget', 20],
  ];
  const [, open] = await commandLine('backtest', ...flags);
  const barred = await writeLines(holdfast, 'no.txt', open.anchors.slice(0, 3));
  const [, { gain, laterGain, heldGain }] = await commandLine(
    'backtest',
    ...flags,
    '--exclude',
    barred,
  );
  expect(gain).not.toBe(open.gain);

  await button(page, /^Try a dated log/).click();
  await button(page.getByRole('dialog'), 'Import').click();
  await expect(page.getByRole('region', { name: 'Recipe' })).toBeVisible();
  await joinTable(holdfast, 1, table, 'fee');
  await goTo(page, 'Backtest');
  await page.getByText('Campaign', { exact: true }).click();
  await page.getByRole('radio', { name: /who reach one coreness/ }).click();
  await field('Core').fill('0');
  await expect(button(page, 'Run backtest')).toBeDisabled();
  await field('Core').fill('3');
  await choose(page, 'Cost to recruit', 'fee');
  await choose(page, 'Value of a member', 'worth');
  await holdfast.chooseInDialog(barred);
  await chooseFromMenu(page, 'Add to Exclude', 'From a file');
  await expect(page.getByText('no.txt · 3 people')).toBeVisible();
  await field('Total cost').fill('20');
  await field('Seconds for the search').fill('0.1');
  await expectPresentable(holdfast);
  await button(page, 'Run backtest').click();
  await expect(rowsOf(page, 'Backtest').nth(1)).toHaveText(
    `Greedy${gain}${formatEstimate(laterGain)}${heldGain}`,
    { timeout: 60_000 },
  );

  await button(page, 'Plan for departures').click();
  await expect(page.getByRole('heading', { name: 'New run' })).toBeVisible();
  await expect(field('Core')).toHaveValue('3');
  await expect(page.getByRole('combobox', { name: 'Cost to recruit' })).toHaveText('fee');
});
