import { chains } from '../support/chains';
import { expectPresentable } from './screen-checks';
import { finishRun, importFile, showRun, writeLines } from './seed';
import { button, choose, chooseFromMenu, expectFigure, rowsOf, startGreedy } from './steps';
import { expect, test } from './support/fixtures';

/** a3 gains 3. Of the triangle p, q, r nobody rises without both d and e, who together gain 5. */
const NETWORK = [...chains({ a: 3 }), 'p,q', 'q,r', 'r,p', 'd,p', 'd,q', 'e,r'];

test('a smaller budget offers the best list known and a search, and panes keep their size', async ({
  holdfast,
}) => {
  const graph = await importFile(holdfast, await writeLines(holdfast, 'club.csv', NETWORK));
  const run = await finishRun(holdfast, graph, { budget: 2, method: 'exact' });
  await showRun(holdfast, run);
  const { page } = holdfast;
  const anchors = rowsOf(page, 'Anchors');
  await expect(
    page.getByRole('img', {
      name: 'Gain rises to 5 over 2 anchors. Greedy: 4. Best connected: 2.',
    }),
  ).toBeVisible();

  await page.getByRole('spinbutton', { name: 'Budget' }).fill('1');
  const offer = page.getByRole('status', { name: 'At this budget' });
  await expect(offer).toHaveText('Greedy’s list gains 3 at a budget of 1, against 1 for these.');
  await expectPresentable(holdfast);
  await button(page, 'Show that list').click();
  await expect(anchors).toHaveText([/^1a3/]);
  await expect(offer).toHaveText('No better list is known at a budget of 1.');

  const handle = () => holdfast.page.getByRole('separator', { name: 'Resize the curve' });
  const usual = await handle().getAttribute('aria-valuenow');
  await handle().press('ArrowDown');
  await expect(handle()).not.toHaveAttribute('aria-valuenow', usual!);
  const chosen = Math.round(Number(await handle().getAttribute('aria-valuenow')));

  await button(page, 'Search at this budget').click();
  await expect(page.getByRole('heading', { name: 'Search, budget 1' })).toBeVisible();
  await holdfast.relaunch();
  await showRun(holdfast, run);
  await expect(handle()).toHaveAttribute('aria-valuenow', new RegExp(`^${chosen}`));
});

test('a group that gets nothing is named, and a run can count only its rise', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  const graph = await importFile(holdfast, await writeLines(holdfast, 'club.csv', NETWORK));
  await showRun(holdfast, await finishRun(holdfast, graph, { budget: 2, method: 'exact' }));
  await page.getByRole('tab', { name: 'Who benefits' }).click();
  await expect(page.getByText('Nobody of coreness 1 is lifted: 4 members')).toBeVisible();
  await expectPresentable(holdfast);

  await button(page, 'Plan a run that counts only coreness 1.').click();
  await expect(page.getByRole('group', { name: 'Count only' })).toContainText('coreness is');
  await chooseFromMenu(page, 'Add to Exclude', 'Filter on a column');
  await choose(page, 'Column', 'ties in the network');
  await page.getByRole('textbox', { name: 'Value' }).fill('1');
  await button(page, 'Add').click();
  await expect(page.getByText('9 members may be asked')).toBeVisible();
  await startGreedy(page, 1);
  await expectFigure(page, 2);
  await expect(page.locator('.headline-sentence')).toContainText(
    'That is the gain among those whose coreness is 1,',
  );
  await expect(rowsOf(page, 'Anchors')).toHaveText([/^1a2/]);
});
