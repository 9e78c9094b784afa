import { chains } from '../support/chains';
import { expectPresentable } from './screen-checks';
import { writeLines } from './seed';
import {
  button,
  choose,
  chooseFromMenu,
  goTo,
  importByDrop,
  joinByDialog,
  rowsOf,
  title,
} from './steps';
import { expect, test } from './support/fixtures';

const MARKUP = '<b>x</b>';

test('previews a file, takes other options, and reports what it dropped', async ({ holdfast }) => {
  const { page } = holdfast;
  const dialog = page.getByRole('dialog');
  await holdfast.drop(await writeLines(holdfast, 'empty.csv', []));
  await expect(dialog.getByRole('alert')).toContainText('empty');
  await expect(button(dialog, 'Import')).toBeDisabled();
  await button(dialog, 'Cancel').click();

  const calls = [
    'source;target;copy',
    'ann;x;bob',
    'bob;x;ann',
    'cy;x;cy',
    'dee;x;',
    `${MARKUP};x;ann`,
  ];
  await holdfast.drop(await writeLines(holdfast, 'calls.csv', calls));
  await expect(dialog.getByRole('combobox', { name: 'Separator' })).toHaveText('Semicolon');
  await expect(rowsOf(dialog, 'First rows').last()).toContainText(MARKUP);
  await choose(page, 'To column', 'copy');
  await expect(dialog.getByRole('columnheader', { name: 'copy (to)' })).toBeVisible();
  await expectPresentable(holdfast);
  await button(dialog, 'Import').click();

  const dropped = page.getByRole('region', { name: 'What the import dropped' });
  await expect(dropped).toContainText(/to themselves1Repeated ties1Skipped rows.*1/);
  await expect(page.getByRole('region', { name: 'Counts' })).toContainText('Ties2');
  await button(dropped, 'Show lines').click();
  await expect(rowsOf(dialog, 'Skipped rows')).toContainText([/^5/]);
});

test('cancels an import, and stores nothing of it', async ({ holdfast }) => {
  const { page } = holdfast;
  await holdfast.drop(await writeLines(holdfast, 'long.csv', chains({ member: 400_000 })));
  await expect(button(page, 'Import')).toBeEnabled();
  // Clicked from inside the page, the moment that progress shows, so that the import cannot win.
  await button(page, 'Cancel').evaluate((cancel: HTMLElement) => {
    const watcher = new MutationObserver(() => {
      if (!document.querySelector('[aria-label="Import progress"]')) return;
      watcher.disconnect();
      setTimeout(() => cancel.click(), 20);
    });
    watcher.observe(document.body, { childList: true, subtree: true });
  });
  await button(page, 'Import').click();
  await expect(page.getByRole('log')).toContainText('The import was cancelled');
  await expect(button(page, 'Import')).toBeEnabled();
  expect(await holdfast.request('graphs.list', {})).toEqual([]);
});

test('searches, labels, selects, renames and deletes, with markup shown as typed', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  await importByDrop(holdfast, await writeLines(holdfast, 'other.csv', chains({ z: 1 })));
  await importByDrop(holdfast, await writeLines(holdfast, 'club.csv', chains({ a: 2 })));
  await expect(page.getByText('No column of numbers yet')).toBeVisible();
  const table = [
    `id,name,${MARKUP},crm_id`,
    'hub,Hub,9,701',
    'left,Lee,9,702',
    'right,Ray,9,703',
    'a1,Ann,2,704',
    `a2,${MARKUP},4,705`,
  ];
  await joinByDialog(holdfast, await writeLines(holdfast, 'people.csv', table));
  await choose(page, 'Label column', 'name');
  await button(page, 'Done').click();

  const chart = page.getByRole('img', { name: `“${MARKUP}” rises strongly` });
  await chart.hover({ position: { x: 100, y: 100 } });
  await expect(chart).toContainText(new RegExp(`Mean ${MARKUP}\\s*3`));

  const members = page.getByRole('grid', { name: 'Members' });
  await button(members, 'crm_id').click();
  await expect(rowsOf(page, 'Members')).toContainText(['705', '704', '703', '702', '701']);
  await button(members, 'Label').click();
  await expect(rowsOf(page, 'Members')).toContainText([MARKUP, 'Ann', 'Hub', 'Lee', 'Ray']);

  await holdfast.menu('find');
  await expect(page.getByRole('searchbox')).toBeFocused();
  await page.keyboard.type('<b>');
  await expect(rowsOf(page, 'Members')).toHaveText([new RegExp(`a2${MARKUP}`)]);
  await page.getByRole('checkbox', { name: `Select ${MARKUP}` }).click();

  await chooseFromMenu(page, 'Graph actions', 'Rename');
  await page.getByRole('textbox', { name: 'Name' }).fill(MARKUP);
  await page.keyboard.press('Enter');
  await expect(title(page)).toHaveText(MARKUP);
  await expect(button(page, 'Graph actions')).toBeFocused();
  await expect(page.locator('b')).toHaveCount(0);
  await expectPresentable(holdfast);

  await button(page, 'Exclude').click();
  await expect(page.getByRole('group', { name: 'Exclude' })).toContainText('Selection · 1 person');
  await expect(page.getByText('4 members may be asked')).toBeVisible();

  await goTo(page, MARKUP);
  await chooseFromMenu(page, 'Graph actions', 'Delete');
  await button(page, 'Delete graph').click();
  await expect(page.getByRole('navigation')).not.toContainText(MARKUP);
  expect(await holdfast.request('graphs.list', {})).toMatchObject([{ name: 'other' }]);
});
