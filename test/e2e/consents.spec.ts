/** Opt-outs, answers and private data, in the app. */
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { chains } from '../support/chains';
import { expectPresentable } from './screen-checks';
import { finishRun, importFile, joinTable, showRun, writeLines } from './seed';
import {
  button,
  choose,
  chooseFromMenu,
  figure,
  goTo,
  replaceDeclined,
  rowsOf,
  startGreedy,
} from './steps';
import { expect, test } from './support/fixtures';
import type { Holdfast } from './support/holdfast';
import { commandLine, defaultWorkspace } from './support/searches';

const NETWORK = chains({ a: 5, b: 4, c: 3 });
const TABLE = [
  'id,name,opted_out,illness',
  'a5,Annabel Oak,FALSE,asthma',
  'b4,Boris Fir,TRUE,gout',
  'c3,Cyrus Elm,FALSE,mumps',
];

async function importClub(holdfast: Holdfast) {
  const graph = await importFile(holdfast, await writeLines(holdfast, 'club.csv', NETWORK));
  await joinTable(holdfast, graph, await writeLines(holdfast, 'people.csv', TABLE), 'name');
  return graph;
}

test('opt-outs and refusals outlast a restart, and hold on another graph', async ({ holdfast }) => {
  await importClub(holdfast);
  await test.step('a list and a filter go on the do-not-contact list', async () => {
    const { page } = holdfast;
    const dialog = page.getByRole('dialog');
    await goTo(page, 'club.csv');
    await button(page, 'Find anchors').click();
    await holdfast.chooseInDialog(await writeLines(holdfast, 'later.txt', ['A6']));
    await chooseFromMenu(page, 'Add to Exclude', 'From a file');
    await expect(dialog).toContainText('nobody would be excluded');
    await expect(button(dialog, 'Add')).toBeDisabled();
    await dialog.getByRole('checkbox', { name: 'Add it although it matches nobody' }).click();
    await button(dialog, 'Add').click();

    await chooseFromMenu(page, 'Add to Exclude', 'Filter on a column');
    await choose(page, 'Column', 'opted_out');
    await dialog.getByRole('textbox').fill('yes');
    await button(dialog, 'Add').click();
    await startGreedy(page, 2);
    await expect(rowsOf(page, 'Anchors')).toContainText(['Annabel Oak', 'b3']);
    await button(page, 'Annabel Oak declined').click();
    await expect(figure(page, 'Whom to ask')).toContainText('1 declined');
  });

  await holdfast.relaunch();
  const { page } = holdfast;
  await importFile(holdfast, await writeLines(holdfast, 'may.csv', [...NETWORK, 'a5,a6']));
  await goTo(page, 'may.csv');
  await button(page, 'Find anchors').click();
  await expect(page.getByRole('group', { name: 'Exclude' })).toContainText(
    /later.txt · 1 person.*opted_out is “yes”/,
  );
  await expectPresentable(holdfast);
  await startGreedy(page, 2);
  await expect(rowsOf(page, 'Anchors')).toContainText(['a4', 'b3']);
  await expect(figure(page, 'Whom to ask')).toContainText('3 others may not be asked');
  await page.getByRole('tab', { name: 'Details' }).click();
  await expect(page.getByRole('tabpanel')).toContainText(
    'does not ask 1 member who declined, or 2 members on the do-not-contact list',
  );
  await page.getByRole('tab', { name: 'Anchors' }).click();

  await test.step('an anchor who opts out later is marked, and replaced', async () => {
    const list = await writeLines(holdfast, 'today.txt', ['a4']);
    await commandLine('do-not-contact', '--add', list, '--workspace', defaultWorkspace(holdfast));
    await expect(rowsOf(page, 'Anchors').first()).toContainText('Opted out');
    await expect(figure(page, 'Whom to ask')).toContainText('1 opted out, 1 still to ask');
    await expectPresentable(holdfast);
    await replaceDeclined(page);
    await expect(rowsOf(page, 'Anchors')).toContainText(['a3', 'b3']);
  });
});

test('an export has the ticked columns, and overwrites no input', async ({ holdfast }) => {
  const { page } = holdfast;
  const dialog = page.getByRole('dialog');
  await showRun(holdfast, await finishRun(holdfast, await importClub(holdfast), { budget: 2 }));
  const path = (name: string) => join(holdfast.folder, name);

  await holdfast.chooseInDialog(path('report.html'));
  await chooseFromMenu(page, 'Export', 'Choose columns');
  await expect(dialog.getByRole('checkbox', { name: 'illness' })).toBeChecked();
  await choose(page, 'What to export', 'Report');
  await expect(dialog.getByRole('checkbox', { name: 'illness' })).not.toBeChecked();
  await dialog.getByRole('checkbox', { name: 'opted_out' }).click();
  await expectPresentable(holdfast);
  await button(dialog, 'Export').click();
  await expect(page.getByRole('log')).toContainText('Exported report.html.');
  const report = await readFile(path('report.html'), 'utf8');
  expect(report.match(/Annabel Oak|FALSE|asthma/g)?.slice(-2)).toEqual(['Annabel Oak', 'FALSE']);
  expect(report).not.toMatch(/illness|asthma/);

  await holdfast.chooseInDialog(path('people.csv'));
  await chooseFromMenu(page, 'Export', 'CSV');
  await expect(page.getByRole('log')).toContainText('would overwrite');
  expect(await readFile(path('people.csv'), 'utf8')).toBe(TABLE.join('\n'));
});

test('an erased member is gone from the screens and the file, and is never asked', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  const run = await finishRun(holdfast, await importClub(holdfast), { budget: 2 });
  await goTo(page, 'Overview');
  const annabel = rowsOf(page, 'Members').filter({ hasText: 'Annabel Oak' });
  await page.getByRole('searchbox').fill('a5');
  await annabel.getByRole('checkbox').click();
  await button(page, 'Erase…').click();
  await expectPresentable(holdfast);
  await button(page.getByRole('dialog'), 'Erase').click();
  await expect(page.getByRole('log')).toContainText('Erased the name, cells and answers of "a5"');
  await expect(annabel).toHaveCount(0);
  await showRun(holdfast, run);
  await expect(rowsOf(page, 'Anchors')).toContainText([/a5.*Opted out/, 'Boris Fir']);

  await holdfast.quit();
  const bytes = await readFile(defaultWorkspace(holdfast), 'latin1');
  expect(bytes.match(/Annabel|asthma|gout/g)).toEqual(['gout']);
});
