/** What communities export, opened in the window. */
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { CONVERSATION, EXPORTS, PEOPLE, type Files } from '../support/community-exports';
import { parquetOf } from '../support/graph-writers';
import { expectPresentable } from './screen-checks';
import { writeLines } from './seed';
import { button, choose, chooseFromMenu, importByDrop, rowsOf, title } from './steps';
import { expect, test } from './support/fixtures';
import type { Holdfast } from './support/holdfast';

async function writeFolder({ folder }: Holdfast, name: string, files: Files) {
  for (const [path, text] of Object.entries(files)) {
    await mkdir(dirname(join(folder, name, path)), { recursive: true });
    await writeFile(join(folder, name, path), text);
  }
  return join(folder, name);
}

test('opens the folder of a chat with no option, and updates it from a newer one', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  const dialog = page.getByRole('dialog');
  const counts = page.getByRole('region', { name: 'Counts' });

  await holdfast.drop(
    await writeFolder(holdfast, 'march', EXPORTS.Slack(CONVERSATION.slice(0, 9))),
  );
  await expect(dialog).toContainText('This was read as a Slack export');
  await expect(dialog).toContainText(/Left out 1 bot.*"Helper".*“Keep bots and deleted accounts”/);
  await expectPresentable(holdfast);
  await button(dialog, 'Import').click();
  await expect(counts).toContainText(/Members4Ties3/);
  await expect(rowsOf(page, 'Members').first()).toContainText(PEOPLE[0]);

  await holdfast.chooseInDialog(await writeFolder(holdfast, 'april', EXPORTS.Slack(CONVERSATION)));
  await chooseFromMenu(page, 'Graph actions', 'Update from a newer folder…');
  await button(dialog, 'Import').click();
  await expect(counts).toContainText(/Members5Ties5/);

  await button(page, 'Update from a newer folder…').click();
  await expect(dialog).toContainText('from april');
  await button(dialog, 'Cancel').click();

  await holdfast.menu('import-folder');
  await dialog.getByText('More options').click();
  await dialog.getByRole('checkbox', { name: 'Keep bots and deleted accounts' }).click();
  await button(dialog, 'Import').click();
  await expect(title(page)).toHaveText('april');
  await expect(counts).toContainText(/Members6Ties7/);
});

test('ties by reply and by several columns, with columns that are chosen by hand', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  const dialog = page.getByRole('dialog');
  const counts = page.getByRole('region', { name: 'Counts' });

  const posts = ['wer,tag,nr,auf', 'ivy,mo,7,', 'jon,di,8,7', 'kai,di,9,8', 'jon,mi,10,9'];
  await holdfast.drop(await writeLines(holdfast, 'posts.csv', posts));
  await choose(page, 'Each row is', 'A message');
  await choose(page, 'Author column', 'wer');
  await choose(page, 'Message id column', 'nr');
  await choose(page, 'Reply-to column', 'auf');
  await expect(dialog.getByRole('columnheader', { name: 'auf (replies to)' })).toBeVisible();
  await expectPresentable(holdfast);
  await button(dialog, 'Import').click();
  await expect(counts).toContainText(/Members3Ties2/);

  const mails = ['from,to,witness', 'ivy,jon,kai', 'jon,kai,lea', 'kai,ivy,'];
  await holdfast.drop(await writeLines(holdfast, 'mails.csv', mails));
  await choose(page, 'Also to column', 'witness');
  await button(dialog, 'Import').click();
  await expect(counts).toContainText(/Members4Ties4/);
});

test('the libraries of each container load in a worker', async ({ holdfast }) => {
  const [archive] = Object.values(EXPORTS['a mailing list'](CONVERSATION));
  const files: [string, string | Uint8Array, member: string, members: number][] = [
    ['excel.csv', Buffer.from('from,to\nJosé,Josè\nJosè,Ana\n', 'latin1'), 'Josè', 3],
    ['follows.parquet', parquetOf({ from: ['pia', 'quin'], to: ['quin', 'rex'] }), 'quin', 3],
    [
      'calls.csv',
      'from,to\n+447700900123,+447700900124\n07700900123,+447700900125\n',
      '+447700900123',
      3,
    ],
    ['list.mbox', archive, PEOPLE[0], PEOPLE.length],
  ];
  for (const [name, content, member, members] of files) {
    await writeFile(join(holdfast.folder, name), content);
    await importByDrop(holdfast, join(holdfast.folder, name));
    const rows = rowsOf(holdfast.page, 'Members');
    await expect(rows.filter({ hasText: member })).toHaveCount(1);
    await expect(rows).toHaveCount(members);
  }
});
