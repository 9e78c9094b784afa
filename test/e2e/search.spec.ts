import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expectPresentable } from './screen-checks';
import { addSample, showRun, startRun } from './seed';
import { figure, expectFigure } from './steps';
import { expect, test } from './support/fixtures';
import { commandLine, defaultWorkspace } from './support/searches';

test('a search is watched, quit, reopened, resumed, stopped and given more time', async ({
  holdfast,
}) => {
  const run = await startRun(holdfast, await addSample(holdfast), {
    method: 'search',
    budget: 40,
    seconds: 3600,
    steps: 1e12,
  });
  await showRun(holdfast, run);
  const stored = () => holdfast.request('runs.get', { run });
  const status = () => holdfast.page.getByRole('status', { name: 'Status' });
  const button = (name: string) => holdfast.page.getByRole('button', { name, exact: true });
  const improvements = () => holdfast.page.getByRole('grid', { name: 'Improvements' });
  const verdict = () => holdfast.page.getByRole('note', { name: 'Whether more time will pay' });

  await expect(status()).toHaveText('Running');
  await expect(holdfast.page.locator('.report-stats')).toContainText(/Against greedy\+\d/);
  await expect(holdfast.page.getByRole('figure', { name: 'Gain over time' })).toBeVisible();
  await expect(holdfast.page.getByText('Since the last improvement')).toBeVisible();
  await expect(verdict()).toHaveText(/more time.*: .*\.$/i);
  await expect(holdfast.page.getByText(/about (1 h|5\d min) left$/)).toBeVisible();

  await test.step('the first list opens and exports while the search goes on', async () => {
    const [first] = (await stored()).anchorSets;
    await improvements().press('End');
    await improvements().press('Enter');
    await expectFigure(holdfast.page, first.gain.toLocaleString('en-US'));
    const path = join(holdfast.folder, 'first.txt');
    await holdfast.chooseInDialog(path);
    await holdfast.menu('export');
    await expect(holdfast.page.getByText('Exported first.txt.')).toBeVisible();
    const { anchors } = await holdfast.request('anchorSets.get', { anchorSet: first.id });
    expect((await readFile(path, 'utf8')).trim().split(/\s+/)).toEqual(anchors);
    await expect(status()).toHaveText('Running');
  });

  const beforeQuit = await stored();
  await holdfast.relaunch();
  await expect(status()).toHaveText('Paused');
  const reopened = await stored();
  expect(reopened.best!.gain).toBeGreaterThanOrEqual(beforeQuit.best!.gain);
  await expect(improvements()).toHaveAttribute(
    'aria-rowcount',
    `${reopened.anchorSets.length + 1}`,
  );
  const { prospect } = await commandLine('show', run, '--workspace', defaultWorkspace(holdfast));
  await expect(verdict()).toHaveText(prospect.sentence);
  const { agreeing, latest } = prospect.restarts ?? {};
  await expect(holdfast.page.locator('.report-stats')).toContainText(
    `Restarts that agree${latest ? `${agreeing} of ${latest}` : '–'}`,
  );
  await expectPresentable(holdfast);

  await button('Resume').press('Enter');
  await expect(status()).toHaveText('Running');
  await expect(holdfast.page.getByText(/^in [\d,]+ steps$/)).not.toHaveText(
    `in ${reopened.steps.toLocaleString('en-US')} steps`,
  );
  await holdfast.page.keyboard.press('Enter');
  await expect(status()).toHaveText('Paused');
  expect((await stored()).steps).toBeGreaterThan(reopened.steps);

  await button('Stop').click();
  await expect(status()).toHaveText('Stopped');
  await button('More time').click();
  await holdfast.page.getByRole('menuitem', { name: '10 min more' }).click();
  await expect(status()).toHaveText('Running');
});

test('a search that has no time for greedy shows a quick list, and carries on', async ({
  holdfast,
}) => {
  const graph = await addSample(holdfast);
  const run = await startRun(holdfast, graph, { method: 'search', budget: 40, seconds: 0.001 });
  await showRun(holdfast, run);
  const asked = figure(holdfast.page, 'Whom to ask');
  await expect(asked).toContainText('40 membersThis is only a quick first list');
  await holdfast.page.getByRole('tab', { name: 'Search' }).click();
  await expect(
    holdfast.page.getByRole('note', { name: 'Whether more time will pay' }),
  ).toContainText(/^The time is up.*is likely to pay.*has not begun/);

  await holdfast.page.getByRole('button', { name: 'More time' }).click();
  await holdfast.page.getByRole('menuitem', { name: '10 min more' }).click();
  await expect(asked).toHaveText('Whom to ask40 members');
  await expect(holdfast.page.getByRole('alert')).toHaveCount(0);
});
