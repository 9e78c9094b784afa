/** What an analyst and their manager must be able to read without the manual. */
import { join } from 'node:path';
import { chains } from '../support/chains';
import { readPdf, readWorkbook } from '../support/exports';
import { expectPresentable } from './screen-checks';
import { addSample, finishRun, importFile, joinTable, showRun, writeLines } from './seed';
import {
  button,
  choose,
  chooseFromMenu,
  figure,
  goTo,
  pictureOf,
  rowsOf,
  startGreedy,
  unfold,
} from './steps';
import { expect, test } from './support/fixtures';
import type { Holdfast } from './support/holdfast';

async function exported(holdfast: Holdfast, name: string) {
  const { page, folder } = holdfast;
  await holdfast.chooseInDialog(join(folder, name));
  await chooseFromMenu(page, 'Export', name.slice(name.indexOf('.')));
  await expect(page.getByRole('log')).toContainText(`Exported ${name}.`);
  return join(folder, name);
}

test('money is never taken for members, and keeps its sign from the form to the report', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  const network = chains({ a: 7, b: 6, c: 5 });
  const graph = await importFile(holdfast, await writeLines(holdfast, 'club.csv', network));
  const ids = new Set(network.slice(1).flatMap((tie) => tie.split(',')));
  const table = ['id,name,offer', ...[...ids].map((id) => `${id},Dr ${id},"$2,400"`)];
  await joinTable(holdfast, graph, await writeLines(holdfast, 'offers.csv', table), 'name');
  await goTo(page, 'New run');

  const budget = page.getByRole('textbox', { name: 'Budget' });
  await budget.fill('$5,000');
  await expect(budget).toHaveAccessibleDescription(/That is money. Choose the column/);
  await expect(button(page, 'Start run')).toBeDisabled();
  await choose(page, 'Cost to recruit', 'offer');
  await budget.fill('€5,000');
  await expect(page.getByText('The budget is in €, and its column is in $.')).toBeVisible();
  await expect(button(page, 'Start run')).toBeDisabled();
  await startGreedy(page, '$5,000');

  await expect(figure(page, 'What it costs')).toHaveText(
    'What it costs$4,800 in allThe budget is $5,000',
  );
  await expect(rowsOf(page, 'Anchors')).toContainText([/a7.*\$2,400/, /b6.*\$2,400/]);
  await expectPresentable(holdfast);
  const { summary } = readWorkbook(await exported(holdfast, 'list.xlsx'));
  expect(summary).toContainEqual(['Cost', 4800, 'total “offer”']);
  const [first] = readPdf(await exported(holdfast, 'report.pdf'));
  expect(first).toMatch(/\$4,800[^]*costs\s+\$2,400\s+on\s+average/);
});

test('a planned run fits the smallest window, and its report fits one page with the list after it', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  const graph = await addSample(holdfast);
  const plan = { rate: 0.7, drift: 0.05, costColumn: 'cost', valueColumn: 'value' };
  const run = await finishRun(holdfast, graph, { budget: 600, plan });
  await showRun(holdfast, run);
  await holdfast.resize(1024, 700);
  await expect(pictureOf(page)).toBeVisible();
  await expect
    .poll(async () => (await pictureOf(page).locator('..').boundingBox())!.height)
    .toBeGreaterThan(180);
  const gain = await figure(page, 'What to expect').locator('strong').innerText();

  const [first, ...rest] = readPdf(await exported(holdfast, 'report.pdf'));
  for (const part of [
    gain,
    String(new Date().getFullYear()),
    'The decision',
    'The cost',
    'Beside a simple rule',
    'How we will know',
  ])
    expect(first).toContain(part);
  expect(rest[0].trim()).toMatch(/^The list, in the order to ask/);
  const { best } = await holdfast.request('runs.get', { run });
  const { anchors } = await holdfast.request('anchorSets.get', { anchorSet: best!.id });
  const listed = [...rest.join('').matchAll(/^ *\d+ +(\d{4}) /gm)].map(([, id]) => id);
  expect(listed).toEqual(anchors);
});

test('runs are named by what sets them apart', async ({ holdfast }) => {
  const { page } = holdfast;
  const graph = await importFile(
    holdfast,
    await writeLines(holdfast, 'club.csv', chains({ a: 3, b: 2 })),
  );
  for (const seed of [5, 6])
    await finishRun(holdfast, graph, { method: 'search', budget: 2, steps: 10, seed });
  await showRun(holdfast, 2);
  await expect(page.getByRole('group', { name: 'Latest runs' }).getByRole('button')).toHaveText([
    /^Seed 6/,
    /^Seed 5/,
  ]);
  await goTo(page, 'Compare');
  await button(page, '1 of 2 runs').click();
  await page.getByRole('checkbox', { name: /^Seed 5/ }).click();
  await page.keyboard.press('Escape');
  await expect(rowsOf(page, 'Results')).toHaveText([/^Seed 6/, /^Seed 5/]);
  await goTo(page, 'History');
  await expect(rowsOf(page, 'Runs')).toHaveText([/^Seed 6/, /^Seed 5/]);
});

test('the preview warns of a group that ties everyone to everyone, and offers a limit', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  const dialog = page.getByRole('dialog');
  const everyone = Array.from({ length: 951 }, (_, at) => `m${at},all staff`);
  const rows = ['member,group', ...everyone, 'm1,chess', 'm2,chess', 'm3,chess'];
  await holdfast.drop(await writeLines(holdfast, 'clubs.csv', rows));
  const shareGroup = dialog.getByRole('checkbox', { name: 'Tie members who share a group' });
  await unfold(page, 'Rows and ties');
  await shareGroup.check();
  await expect(dialog).toContainText(
    'about 450,000 ties, and a coreness of 950 or more. The largest, "all staff", has 951 members',
  );
  await expectPresentable(holdfast);
  await dialog.getByText('Pass over groups of more than 100').click();
  await expect(dialog.getByRole('status', { name: 'Outcome' })).toContainText(
    '3 members and 3 ties',
  );
  await expect(dialog).not.toContainText('a coreness of 950');
});

test('a bar of 1 has a height on a logarithmic chart', async ({ holdfast }) => {
  const { page } = holdfast;
  // One member has coreness 1, and three have coreness 2.
  await importFile(holdfast, await writeLines(holdfast, 'club.csv', chains({ a: 1 })));
  await goTo(page, 'club.csv');
  await page.getByRole('switch', { name: 'Log scale' }).click();
  const canvas = page.getByRole('figure', { name: 'Members by coreness' }).locator('canvas');
  const heightOfFirstBar = () =>
    canvas.evaluate((surface: HTMLCanvasElement) => {
      const { data } = surface
        .getContext('2d')!
        .getImageData(0.28 * surface.width, 0, 1, surface.height);
      const isColoured = (at: number) => data[at + 3] > 0 && Math.abs(data[at] - data[at + 2]) > 60;
      return data.filter((_, at) => at % 4 === 0 && isColoured(at)).length / surface.height;
    });
  await page.waitForTimeout(500);
  expect(await heightOfFirstBar()).toBeGreaterThan(0.1);
});
