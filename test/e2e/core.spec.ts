import { chains } from '../support/chains';
import { finishRun, importFile, writeLines } from './seed';
import { button, expectGain, figure, rowsOf, startGreedy, unfold } from './steps';
import { expect, test } from './support/fixtures';

/** Anchoring a and b brings x, y and z into the 3-core. The chain can only rise to coreness 2. */
const NETWORK = [...chains({ t: 7 }), 'x,y', 'y,z', 'x,z', 'a,x', 'a,y', 'b,z'];

test('a run for one core is set up in the form, explained, and compared only with its like', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  const graph = await importFile(holdfast, await writeLines(holdfast, 'club.csv', NETWORK));
  await finishRun(holdfast, graph, { budget: 2, name: 'Any rise' });
  await holdfast.menu('new-run');

  await unfold(page, 'Goal and core');
  await page.getByRole('radio', { name: /who reach one coreness/ }).click();
  const core = page.getByRole('textbox', { name: 'Core' });
  await core.fill('2.5');
  await expect(page.getByText('Core: Enter a whole number, 1 or more.')).toBeVisible();
  await core.fill('4');
  await expect(page.getByRole('alert')).toHaveText(/more than 3 ties. Lower “Core” to 3 or less/);
  await expect(button(page, 'Start run')).toBeDisabled();
  await core.fill('3');
  await expect(page.getByText('the 3-core. It now has 0 of 15 members.')).toBeVisible();
  await startGreedy(page, 2);

  await expectGain(page, 5);
  await expect(figure(page, 'What to expect')).toContainText(
    'members brought into the 3-coreFrom 2 anchors and 3 followers',
  );
  await page.getByRole('tab', { name: /^Anchors/ }).click();
  await expect(page.getByRole('note', { name: 'Explanation' })).toContainText(
    'would fall out of the 3-core',
  );

  await holdfast.menu('show-compare');
  await button(page, '1 of 2 runs').click();
  await page.getByRole('checkbox', { name: 'Any rise' }).click();
  await page.keyboard.press('Escape');
  const results = (name: string) =>
    rowsOf(page.getByRole('region', { name, exact: true }), 'Results');
  await expect(results('Results for the 3-core')).toHaveText([/3-core.*5100%/]);
  await expect(results('Results')).toHaveText([/^Any rise.*100%/]);
});
