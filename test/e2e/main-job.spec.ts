import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { parse } from 'csv-parse/sync';
import { chains } from '../support/chains';
import { writeLines } from './seed';
import {
  button,
  choose,
  chooseFromMenu,
  expectFigure,
  expectGain,
  figure,
  goTo,
  importByDrop,
  offerTable,
  replaceDeclined,
  rowsOf,
  startGreedy,
  title,
} from './steps';
import { expect, test } from './support/fixtures';

const NETWORK = chains({ a: 7, b: 6, c: 5, d: 4, e: 3 });

async function exported(page: Page, path: string) {
  await expect(page.getByRole('log')).toContainText('Exported');
  return parse<Record<string, string>>(await readFile(path), { bom: true, columns: true });
}

async function tabTo(page: Page, target: Locator) {
  await target.waitFor();
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`The Tab key never reaches ${target}.`);
}

test('imports, runs, explains and exports, and has it all after a restart without the file', async ({
  holdfast,
}) => {
  const source = await writeLines(holdfast, 'club.csv', NETWORK);
  await importByDrop(holdfast, source);
  let { page } = holdfast;
  await expect(title(page)).toHaveText('club');
  await button(page, 'Find anchors').click();
  await startGreedy(page, 2);

  async function expectResult() {
    await expectGain(page, 13);
    await expect(page.getByRole('img', { name: 'Gain rises to 13 over 2 anchors' })).toBeVisible();
    await expect(rowsOf(page, 'Anchors')).toContainText(['a7', 'b6']);
    await rowsOf(page, 'Anchors').getByText('b6').click();
    const picture = page.getByRole('img', { name: 'The ties around b6 and 5 followers' });
    await expect(picture.locator('canvas').first()).toBeVisible();
  }
  await expectResult();

  const list = join(holdfast.folder, 'anchors.csv');
  await holdfast.chooseInDialog(list);
  await chooseFromMenu(page, 'Export', 'CSV');
  expect(await exported(page, list)).toMatchObject([{ id: 'a7' }, { id: 'b6' }]);

  await holdfast.quit();
  await rm(source);
  await holdfast.relaunch();
  page = holdfast.page;
  await expectResult();
  await goTo(page, 'History');
  await expect(rowsOf(page, 'Runs')).toContainText([/Finished.*Greedy.*13/]);
});

test('does the main job by keyboard alone', async ({ holdfast }) => {
  const { page } = holdfast;
  const { keyboard } = page;
  async function press(target: Locator) {
    await tabTo(page, target);
    await keyboard.press('Enter');
  }

  await holdfast.chooseInDialog(await writeLines(holdfast, 'club.csv', NETWORK));
  await press(button(page, /^Import your network/));
  await expect(button(page, 'Import')).toBeEnabled();
  await keyboard.press('Enter');
  await expect(title(page)).toHaveText('club');
  await press(button(page, 'Find anchors'));

  await tabTo(page, page.getByRole('textbox', { name: 'Budget' }));
  await keyboard.type('3');
  await press(page.locator('summary', { hasText: /^Method/ }));
  await tabTo(page, page.getByRole('textbox', { name: 'Time' }));
  await keyboard.type('0.2');
  await keyboard.press('Enter');
  await expectGain(page, 18);

  // A search that ends while it is watched opens on its list.
  await tabTo(page, page.getByRole('tab', { name: 'Anchors', selected: true }));
  await keyboard.press('Home');
  await expect(page.getByRole('tab', { name: 'Search' })).toBeFocused();
  await keyboard.press('ArrowRight');
  await tabTo(page, page.getByRole('grid', { name: 'Anchors' }));
  await keyboard.press('End');
  await expect(page.getByRole('img', { name: 'The ties around c5 and 4 followers' })).toBeVisible();

  const list = join(holdfast.folder, 'anchors.csv');
  await holdfast.chooseInDialog(list);
  await press(button(page, 'Export'));
  await expect(page.getByRole('menuitem', { name: 'CSV' }).first()).toBeFocused();
  await keyboard.press('Enter');
  expect((await exported(page, list)).map(({ id }) => id)).toEqual(['a7', 'b6', 'c5']);
});

test('plays a campaign: join names, exclude a group, run, decline two, replace them, export', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  await importByDrop(holdfast, await writeLines(holdfast, 'club.csv', NETWORK));
  const ids = new Set(NETWORK.slice(1).flatMap((edge) => edge.split(',')));
  const people = [...ids].map((id) => `${id};${id.startsWith('a') ? 'Staff' : 'Guest'};Dr ${id}`);
  const table = ['id;team;person', ...people, 'ghost;Guest;Nobody'];
  await offerTable(holdfast, await writeLines(holdfast, 'people.csv', table));
  await expect(page.getByRole('dialog')).toContainText('1 row matched nobody in the graph: ghost');
  await button(page, 'Join').click();
  await choose(page, 'Label column', 'person');
  await button(page, 'Done').click();

  await button(page, 'Find anchors').click();
  await chooseFromMenu(page, 'Add to Exclude', 'Filter on a column');
  await button(page, 'Staff · 7').click();
  await button(page, 'Add').click();
  await expect(page.getByText('21 members may be asked')).toBeVisible();
  await startGreedy(page, 3);
  await expectGain(page, 15);

  for (const answer of ['Dr b6 accepted', 'Dr c5 declined', 'Dr d4 declined']) {
    await button(page, answer).click();
    await expect(button(page, answer)).toHaveAttribute('aria-pressed', 'true');
  }
  const answers = figure(page, 'Whom to ask');
  await expect(answers).toContainText('1 accepted, 2 declined, 0 still to ask');
  await expectFigure(page, 6);
  await replaceDeclined(page);
  await expectGain(page, 13);
  await expect(page.getByText('Replaces the declined anchors of')).toBeVisible();
  await expect(rowsOf(page, 'Anchors')).toContainText([/b6(?!New)/, 'c4New', 'd3New']);
  await expect(answers).toContainText('1 accepted, 0 declined, 2 still to ask');
  await expect(figure(page, 'What to expect')).toContainText('Those who accepted secure 6');

  const list = join(holdfast.folder, 'campaign.csv');
  await holdfast.chooseInDialog(list);
  await holdfast.menu('export');
  expect(await exported(page, list)).toMatchObject([
    { id: 'b6', label: 'Dr b6', team: 'Guest', answer: 'accepted', gain_lost: '6' },
    { id: 'c4', label: 'Dr c4', team: 'Guest' },
    { id: 'd3', label: 'Dr d3', team: 'Guest' },
  ]);
});
