import { join } from 'node:path';
import { expectPresentable } from './screen-checks';
import { writeLines } from './seed';
import { button, chooseFromMenu, figure, goTo, rowsOf, title } from './steps';
import { expect, test } from './support/fixtures';

test('reaches a result in one click, explains its words, and lists recent workspaces', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  await expect(title(page)).toHaveText('Welcome to Holdfast');
  await expectPresentable(holdfast);
  await page.getByText('coreness', { exact: true }).focus();
  await expect(page.getByRole('tooltip')).toContainText('How firmly a member is embedded');

  await holdfast.menu('show-concepts');
  await expect(page.getByRole('dialog')).toContainText('k-core');
  await expectPresentable(holdfast);
  await page.keyboard.press('Escape');

  await holdfast.chooseInDialog(await writeLines(holdfast, 'letter.holdfast', ['Dear all,']));
  await button(page, 'Open workspace').click();
  await expect(page.getByRole('main').getByRole('alert')).toContainText('letter.holdfast');

  await button(page, /^Try the sample/).click();
  await expect(figure(page, 'Whom to ask')).toContainText('20 members');
  await expect(rowsOf(page, 'Anchors').first()).toBeVisible();
  await goTo(page, 'Overview');
  await expect(page.getByText('Synthetic sample')).toBeVisible();
  await expect(page.getByText(/“visits” rises .* with coreness/)).toBeVisible();
  await page.getByRole('grid', { name: 'Members' }).focus();
  await expect(async () => {
    await page.keyboard.press('End');
    const last = await rowsOf(page, 'Members').last().getAttribute('aria-rowindex');
    expect(Number(last), 'rows past the first page').toBeGreaterThan(300);
  }).toPass();

  await holdfast.chooseInDialog(join(holdfast.folder, 'Spring.holdfast'));
  await chooseFromMenu(page, 'My workspace', 'New workspace');
  await expect(page.getByRole('navigation')).toContainText(/Spring.*None yet/);
  await page.getByRole('region', { name: 'Workspaces' }).getByText('My workspace').click();
  await expect(page.getByText('Synthetic sample')).toBeVisible();
});
