import { addSample, finishRun, showRun } from './seed';
import { expect, test } from './support/fixtures';

test('runs are compared by their curves and anchors, and methods by one button', async ({
  holdfast,
}) => {
  const graph = await addSample(holdfast);
  await finishRun(holdfast, graph, { budget: 5, name: '<b>x</b>' });
  await showRun(holdfast, await finishRun(holdfast, graph, { budget: 8, name: 'Longer' }));
  const { page } = holdfast;
  const results = page.getByRole('grid', { name: 'Results' }).locator('tbody tr[aria-rowindex]');
  await holdfast.menu('show-compare');

  await test.step('the run at hand, and another', async () => {
    await expect(results).toHaveText([/^Longer/]);
    await expect(page.getByRole('textbox', { name: 'Anchors' })).toHaveValue('8');
    await page.getByRole('button', { name: '1 of 2 runs' }).click();
    await page.getByRole('checkbox', { name: '<b>x</b>' }).click();
    await page.keyboard.press('Escape');
    await expect(
      page.getByText('5 anchors are in all 2 lists, and 3 in one list only.'),
    ).toBeVisible();
    await page.getByRole('radio', { name: 'Differing' }).click();
    await expect(page.getByRole('grid', { name: /compared runs/ })).toHaveAttribute(
      'aria-rowcount',
      '4',
    );
    await page.getByRole('figure', { name: 'Gain by budget' }).getByRole('img').hover();
    await expect(page.locator('.chart-tooltip-name')).toHaveText(['Longer', '<b>x</b>']);
    await expect(page.locator('main b')).toHaveCount(0);
  });

  await test.step('a method that runs out of time', async () => {
    await page.getByRole('button', { name: '9 methods' }).click();
    const ticked = page.getByRole('checkbox', { checked: true });
    for (let left = 9; left > 0; left--) await ticked.first().click();
    await page.getByRole('checkbox', { name: 'Shapley' }).click();
    await page.keyboard.press('Escape');
    await page.getByRole('textbox', { name: 'Seconds each' }).fill('0.001');
    await page.keyboard.press('Enter');
    await expect(results).toHaveText([/^Longer.*100%8/, /^<b>/, /Timed outtimed out/]);
    await expect(page.getByRole('img', { name: /Shapley value: timed out$/ })).toHaveCount(2);
  });
});
