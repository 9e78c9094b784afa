import { expectPresentable } from './screen-checks';
import { addSample, finishRun, startRun } from './seed';
import { button, choose, chooseFromMenu, goTo, rowsOf, title } from './steps';
import { expect, test } from './support/fixtures';

test('shows live progress; sorts, filters, renames, deletes with undo and runs again', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  const rows = rowsOf(page, 'Runs');
  const graph = await addSample(holdfast);
  await goTo(page, 'History');
  await expect(page.getByText('No runs yet')).toBeVisible();

  await finishRun(holdfast, graph, { name: 'Large', budget: 30 });
  await finishRun(holdfast, graph, { name: 'Small', budget: 2, method: 'degree' });
  await startRun(holdfast, graph, { name: 'Long', budget: 10, method: 'search', seconds: 7200 });
  await expect(rows).toContainText([/Long.*Running/, /Small.*Finished.*Degree/, 'Large']);
  await expect(page.getByRole('progressbar', { name: 'Progress of Long' })).toBeVisible();
  await expect(rows.first()).not.toHaveText((await rows.first().textContent())!);
  await chooseFromMenu(page, 'Actions for Long', 'Pause');
  await expect(rows.first()).toContainText('Paused');

  await button(page, 'Gain').click();
  await expect(rows).toContainText(['Large', 'Long', 'Small']);
  await choose(page, 'Status', 'Paused');
  await expect(rows).toHaveText([/Long/]);
  await choose(page, 'Status', 'Any status');

  await chooseFromMenu(page, 'Actions for Small', 'Name and notes');
  await page.getByRole('textbox', { name: 'Name' }).fill('<b>x</b>');
  await page.getByRole('textbox', { name: 'Notes' }).fill('For the board');
  await button(page, 'Save').click();
  await page.getByRole('searchbox').fill('BOARD');
  await expect(rows).toHaveText([/<b>x<\/b>For the board/]);
  await page.getByRole('searchbox').clear();

  await chooseFromMenu(page, 'Actions for Large', 'Delete');
  await expect(rows).toHaveCount(2);
  await button(page, 'Undo').click();
  await expect(rows).toHaveCount(3);

  await page.getByRole('checkbox', { name: 'Select Large' }).click();
  await page.getByRole('checkbox', { name: 'Select Long' }).click();
  await expectPresentable(holdfast);
  await button(page, 'Compare 2').click();
  await expect(rowsOf(page, 'Results')).toHaveCount(2);

  await holdfast.menu('show-history');
  await chooseFromMenu(page, 'Actions for Long', 'Run again with changes');
  await expect(title(page)).toHaveText('New run');
  await expect(page.getByText('Search: up to 10 anchors, for 2 h.')).toBeVisible();
});
