/** Files that are easily misread, and lists that may mean the wrong people. */
import { expectPresentable } from './screen-checks';
import { importFile, joinTable, writeLines } from './seed';
import {
  button,
  choose,
  chooseFromMenu,
  goTo,
  importByDrop,
  joinByDialog,
  offerTable,
  rowsOf,
  startGreedy,
  title,
  unfold,
} from './steps';
import { expect, test } from './support/fixtures';

const CLUB = ['source,target', 'ann,bob', 'bob,cy', 'ann,cy', 'dee,ann', 'dee,bob', 'eve,cy'];

test('shows both readings of a file, and waits for the choice', async ({ holdfast }) => {
  const { page } = holdfast;
  const dialog = page.getByRole('dialog');
  const counts = page.getByRole('region', { name: 'Counts' });

  await test.step('two pairs of columns', async () => {
    const rows = ['ann,bob,kim,lou', 'bob,cy,lou,max', 'cy,ann,max,kim', 'ann,dee,lou,ned'];
    const path = await writeLines(holdfast, 'two.csv', ['from,to,sender,recipient', ...rows]);
    await holdfast.drop(path);
    await expect(dialog.getByRole('alert')).toContainText('“From column” sender');
    await expect(button(dialog, 'Import')).toBeDisabled();
    await expect(dialog.getByRole('group', { name: /"from"/ })).toContainText('ann — bob');
    const senders = dialog.getByRole('group', { name: /"sender"/ });
    await expect(senders).toContainText('kim — lou');
    await expectPresentable(holdfast);
    await button(senders, 'Read it this way').click();
    await button(dialog, 'Import').click();
    await expect(rowsOf(page, 'Members').first()).toContainText(/kim|lou/);
  });

  await test.step('one doubt after another, and a note on each that is settled', async () => {
    const rows = ['ann,bob|cy,1', 'Bob,cy,1', 'dee,ann,0', 'cy,NA,1', 'dee,NA,1', 'dee,bob,1'];
    await holdfast.drop(await writeLines(holdfast, 'odd.csv', ['source,target,knows', ...rows]));
    for (const name of ['Such a cell names several members', /are one member/]) {
      await expect(dialog.getByRole('group', { name })).toBeVisible();
      await expect(button(dialog, 'Import')).toBeDisabled();
      await button(dialog.getByRole('group', { name }), 'Read it this way').click();
    }
    await expect(dialog).toContainText('"NA" stood for nobody');
    await expect(dialog).toContainText('“Keep negative and denied ties”');
    await expect(dialog).not.toContainText('--');
    await expectPresentable(holdfast);
    await button(dialog, 'Import').click();
    await expect(counts).toContainText(/Members4Ties4/);
    await expect(page.getByRole('region', { name: 'What the import dropped' })).toContainText(
      /stood for nobody.*To read the file another way, import it again/,
    );
  });

  await test.step('members and groups', async () => {
    const rows = ['user,club', '1,1', '2,1', '3,1', '3,2', '4,2'];
    await holdfast.drop(await writeLines(holdfast, 'clubs.csv', rows));
    const byGroup = dialog.getByRole('group', { name: 'Members who share a group are tied' });
    await button(byGroup, 'Read it this way').click();
    await dialog.getByRole('textbox', { name: 'Largest group' }).fill('2');
    await button(dialog, 'Import').click();
    await expect(counts).toContainText(/Members2Ties1/);
  });
});

test('joins several tables, adds members, and fills blanks with defaults', async ({ holdfast }) => {
  const { page } = holdfast;
  const dialog = page.getByRole('dialog');
  await importByDrop(holdfast, await writeLines(holdfast, 'club.csv', CLUB));

  const people = ['id,name,city', 'ann,Ann Oak,Rome', 'dee,Dee Elm,Oslo', 'zed,Zed Ash,Rome'];
  await holdfast.drop(await writeLines(holdfast, 'people.csv', people));
  await expect(dialog.getByRole('alert')).toContainText('looks like a table of members');
  await button(dialog, 'Join it to club…').click();
  await dialog.getByRole('checkbox', { name: 'Add members who have no tie' }).click();
  await expect(dialog).toContainText('1 member with no tie will be added');
  await expectPresentable(holdfast);
  await button(dialog, 'Join').click();
  await button(dialog, 'Done').click();
  await expect(title(page)).toHaveText('club (all members)');

  const numbers = ['id,cost,value,rate', 'dee,2,10,50%', 'eve,,,'];
  await joinByDialog(holdfast, await writeLines(holdfast, 'numbers.csv', numbers));
  await button(dialog, 'Done').click();
  await expect(rowsOf(page, 'Members').filter({ hasText: 'Dee Elm' })).toContainText(/Oslo.*10/);
  await expect(rowsOf(page, 'Members').filter({ hasText: 'Zed Ash' })).toHaveCount(1);

  await button(page, 'Find anchors').click();
  await choose(page, 'Cost to recruit', 'cost');
  await unfold(page, 'Lists and values');
  await choose(page, 'Value of a member', 'value');
  await choose(page, 'Where the rate comes from', 'rate');
  for (const [field, text] of [
    ['Cost where blank', '3'],
    ['Value where blank', '1'],
    ['Rate where blank', '80'],
  ]) {
    await expect(page.getByRole('alert')).toContainText(`use “${field}”`);
    await page.getByRole('textbox', { name: field }).fill(text);
  }
  await expectPresentable(holdfast);
  await startGreedy(page, 5);
  await page.getByRole('tab', { name: 'Details' }).click();
  await expect(page.getByRole('tabpanel')).toContainText(
    /cost \(3 where blank\).*value \(1 where blank\).*rate \(80% where blank\)/,
  );

  await goTo(page, 'club (all members)');
  await offerTable(holdfast, await writeLines(holdfast, 'tiers.csv', ['id,tier', 'ann,gold']));
  await dialog.getByRole('radio', { name: 'In place of them' }).click();
  await button(dialog, 'Join').click();
  await expect(dialog.getByRole('columnheader', { name: 'tier' })).toBeVisible();
  await expect(dialog.getByRole('columnheader', { name: 'city' })).toBeHidden();
});

test('an exclusion shows the near matches that it takes in, and names do for ids', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  const dialog = page.getByRole('dialog');
  const graph = await importFile(holdfast, await writeLines(holdfast, 'club.csv', CLUB));
  const names = ['id,name', 'ann,Ann Oak', 'bob,Bob Fir', 'dee,Dee Elm'];
  await joinTable(holdfast, graph, await writeLines(holdfast, 'names.csv', names), 'name');
  await goTo(page, 'club.csv');
  await button(page, 'Find anchors').click();

  await holdfast.chooseInDialog(await writeLines(holdfast, 'optout.txt', ['EVE', 'Dee']));
  await chooseFromMenu(page, 'Add to Exclude', 'From a file');
  await expect(dialog).toContainText(/Found 2 members.*"EVE" for "eve"/);
  await expect(button(page, 'Start run')).toBeHidden();
  await expectPresentable(holdfast);
  await button(dialog, 'Add').click();
  await expect(page.getByText('3 members may be asked')).toBeVisible();

  await unfold(page, 'Lists and values');
  await chooseFromMenu(page, 'Add to Keep', 'Paste ids or names');
  await dialog.getByRole('textbox', { name: 'Ids or names' }).fill('Ann Oak\nbob fir');
  await dialog.getByRole('checkbox', { name: 'Merge look-alike ids' }).click();
  await button(dialog, 'Add').click();
  await startGreedy(page, 2);
  await expect(rowsOf(page, 'Anchors')).toContainText(['Ann Oak', 'Bob Fir']);
});

test('asks whether numbers are ids or labels', async ({ holdfast }) => {
  const { page } = holdfast;
  const dialog = page.getByRole('dialog');
  const pajek = ['*Vertices 3', '1 "3"', '2 "1"', '3 "2"', '*Edges', '1 2', '2 3'];
  await importByDrop(holdfast, await writeLines(holdfast, 'net.net', pajek));
  await offerTable(holdfast, await writeLines(holdfast, 't.csv', ['id,city', '3,Rome', '2,Oslo']));
  await expect(dialog.getByRole('alert')).toContainText('“Match by: Label” or “Match by: Id”');
  await choose(page, 'Match by', 'Label');
  await button(dialog, 'Join').click();
  await expect(rowsOf(dialog, 'First members').filter({ hasText: 'Rome' })).toContainText(/^3?13?/);
});
