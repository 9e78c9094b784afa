import { expectPresentable } from './screen-checks';
import { addSample, finishRun, writeLines } from './seed';
import { button, choose, chooseFromMenu, goTo, title, unfold } from './steps';
import { expect, test } from './support/fixtures';

test('checks the form as it is filled in, and starts the run that it describes', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  const graph = await addSample(holdfast);
  await finishRun(holdfast, graph, { budget: 5, name: 'Earlier' });
  await goTo(page, 'New run');
  const budget = page.getByRole('textbox', { name: 'Budget' });
  const start = button(page, 'Start run');
  await expect(page.getByText('Search: up to 20 anchors, for 30 s.')).toBeVisible();
  await expect(page.getByRole('main').getByRole('heading', { level: 2 })).toHaveText([
    'How much can you spend?',
    'How many will say yes?',
    'Who must not be asked?',
  ]);
  await expect(page.getByRole('main').getByRole('textbox')).toHaveCount(2);
  await expect(page.getByRole('main').getByRole('radio')).toHaveCount(0);

  await budget.fill('2.5');
  await expect(budget).toHaveAccessibleDescription('Enter a whole number, 1 or more.');
  await expect(start).toBeDisabled();
  await budget.fill('40');

  await test.step('warns before a hopeless run', async () => {
    await unfold(page, 'Method');
    await page.getByRole('radio', { name: /^Another method/ }).click();
    await choose(page, 'Other method', 'Exact');
    await start.click();
    await expect(button(page, 'Start anyway')).toBeVisible();
    await button(page, 'Cancel').click();
    await page.getByRole('radio', { name: /^Search/ }).click();
  });

  await test.step('takes lists from a pick, a paste and a file, and names a contradiction', async () => {
    async function keep1001() {
      await chooseFromMenu(page, 'Add to Keep', 'Pick members');
      await page.getByRole('combobox', { name: 'Search by id or label' }).fill('1001');
      await page.getByRole('option', { name: /1001/ }).first().click();
      await button(page, 'Add').click();
    }
    await unfold(page, 'Lists and values');
    await keep1001();

    await chooseFromMenu(page, 'Add to Exclude', 'Paste ids');
    await page.getByRole('textbox', { name: 'Ids' }).fill('1001\n1002\n<b>x</b>');
    await expect(page.getByRole('dialog')).toContainText('could not be matched: <b>x</b>');
    await button(page, 'Add').click();
    await expect(page.getByRole('alert')).toContainText('1001');
    await expect(start).toBeDisabled();
    await expectPresentable(holdfast);

    // The message goes a moment after its cause, and must not move what is about to be clicked.
    await page
      .getByRole('group', { name: 'Keep' })
      .getByRole('button', { name: /^Remove/ })
      .focus();
    await page.getByRole('main').evaluate((main) => main.scrollTo(0, main.scrollHeight));
    const place = await page.getByText('Advanced').boundingBox();
    await page.keyboard.press('Enter');
    await expect(page.getByRole('alert')).toBeHidden();
    expect(await page.getByText('Advanced').boundingBox()).toEqual(place);

    await button(page, /^Remove Pasted/).click();
    await button(page, 'Take them off').click();
    await keep1001();

    await holdfast.chooseInDialog(await writeLines(holdfast, 'staff.txt', ['1003', '1004']));
    await chooseFromMenu(page, 'Add to Exclude', 'From a file');
    await expect(page.getByText('staff.txt · 2 people')).toBeVisible();
  });

  await choose(page, 'Cost to recruit', 'cost');
  await choose(page, 'Value of a member', 'value');
  await budget.fill('1,000');
  await choose(page, 'How long', 'For a number of steps');
  await page.getByRole('textbox', { name: 'Steps' }).fill('3');
  await page.getByText('Advanced').click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Spring');
  await page.getByRole('textbox', { name: 'Seed' }).fill('7');
  await page.getByRole('checkbox', { name: /^Earlier/ }).click();
  await start.click();

  await expect(title(page)).toHaveText('Spring');
  const [{ id: run }] = await holdfast.request('runs.list', {});
  expect(await holdfast.request('runs.get', { run })).toMatchObject({
    settings: { method: 'search', goal: { amount: 1000 }, seconds: null, steps: 3, seed: 7 },
    plan: {
      keep: [{ ids: ['1001'] }],
      exclude: [{ ids: ['1003', '1004'] }],
      costColumn: 'cost',
      valueColumn: 'value',
    },
  });
});
