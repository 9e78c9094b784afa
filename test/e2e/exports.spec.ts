import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { EXPORTS } from '../../src-shared/exports';
import { EVERY_EXPORT, idsIn } from '../support/exports';
import { hasShared, sharedPath } from '../support/shared';
import { chains } from '../support/chains';
import { finishRun, importFile, joinTable, showRun, writeLines } from './seed';
import { button, chooseFromMenu, importByDrop, joinByDialog, rowsOf, startGreedy } from './steps';
import { expect, test } from './support/fixtures';
import { ROOT, type Holdfast } from './support/holdfast';
import { commandLine } from './support/searches';

const [EDGES, MEMBERS] = hasShared()
  ? ['edges', 'vertices'].map((part) => sharedPath('graphs', `facebook-pages-${part}.csv`))
  : ['edges', 'members'].map((part) => join(ROOT, 'samples', `community-${part}.csv`));

async function expectExports(
  holdfast: Holdfast,
  exports: typeof EVERY_EXPORT,
  { anchors, followers },
) {
  const { page } = holdfast;
  for (const { content, extension } of exports) {
    const name = `${content}.${extension}`;
    await holdfast.chooseInDialog(join(holdfast.folder, name));
    await button(page, 'Export').click();
    const group = page.getByRole('group', { name: new RegExp(`^${EXPORTS[content].title}`) });
    await group
      .getByRole('menuitem', { name: `.${extension}` })
      .first()
      .click();
    await expect(page.getByRole('log')).toContainText(`Exported ${name}.`);
    const ids = idsIn(join(holdfast.folder, name));
    if (content === 'followers') expect(new Set(ids).size, name).toBe(followers);
    else expect(ids, name).toEqual(anchors);
  }
}

/** So many anchors are seen whole, with their names uncut, and the list does not scroll sideways. */
async function expectRowsInSight(holdfast: Holdfast, width: number, height: number, least: number) {
  await holdfast.resize(width, height);
  const frame = holdfast.page.locator('.anchors-pane .data-table');
  const measure = () =>
    frame.evaluate((table) => {
      const { bottom } = table.getBoundingClientRect();
      const whole = [...table.querySelectorAll('.anchor-name')].filter(
        (name) =>
          name.getBoundingClientRect().bottom < bottom && name.scrollWidth <= name.clientWidth,
      );
      return table.scrollWidth > table.clientWidth ? 0 : whole.length;
    });
  await expect.poll(measure, `rows at ${width}×${height}`).toBeGreaterThanOrEqual(least);
}

// The command line's tests write every format of the real graph, through the same code.
test('goes from a real graph to every kind of export, and from a small one to every format', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  const solved = await commandLine('solve', EDGES, '--budget', 25);
  await importByDrop(holdfast, EDGES);
  await joinByDialog(holdfast, MEMBERS);
  await button(page, 'Done').click();
  await button(page, 'Find anchors').click();
  await startGreedy(page, 25);
  await expectRowsInSight(holdfast, 1024, 700, 10);
  await expectRowsInSight(holdfast, 1360, 860, 15);
  const usual = EVERY_EXPORT.filter(
    ({ content, extension }) => content !== 'graph' && extension === EXPORTS[content].extensions[0],
  );
  await expectExports(holdfast, usual, solved);

  const small = await importFile(
    holdfast,
    await writeLines(holdfast, 'club.csv', chains({ a: 3, b: 2 })),
  );
  await showRun(holdfast, await finishRun(holdfast, small, { budget: 2 }));
  await expect(rowsOf(page, 'Anchors')).toHaveCount(2);
  const others = EVERY_EXPORT.filter((each) => !usual.includes(each));
  await expectExports(holdfast, others, { anchors: ['a3', 'b2'], followers: 3 });
});

test('exports the draft that is on screen, and a CSV without apostrophes on request', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  const graph = await importFile(
    holdfast,
    await writeLines(holdfast, 'club.csv', chains({ a: 7, b: 6, c: 5 })),
  );
  const table = ['id,name,phone', 'a7,Ann,+4670123', 'b6,Bo,+4670124', 'c5,Cy,+4670125'];
  await joinTable(holdfast, graph, await writeLines(holdfast, 'people.csv', table), 'name');
  await showRun(holdfast, await finishRun(holdfast, graph, { budget: 2 }));

  async function exported(name: string, start: () => Promise<void>) {
    const path = join(holdfast.folder, name);
    await holdfast.chooseInDialog(path);
    await start();
    await expect(page.getByRole('log')).toContainText(`Exported ${name}.`);
    return path;
  }

  await page.getByRole('tab', { name: 'What if' }).click();
  await button(page, 'Paste a list').click();
  await page.getByRole('textbox', { name: 'Ids' }).fill('Jo Ma\nc5\na7');
  await expect(page.getByRole('dialog')).toContainText('"Jo Ma" is not in the graph');
  await button(page, 'Use').click();

  const draft = await exported('draft.json', () => chooseFromMenu(page, 'Export draft', 'JSON'));
  expect(JSON.parse(await readFile(draft, 'utf8'))).toMatchObject({
    gain: 12,
    anchors: [{ label: 'Cy' }, { label: 'Ann' }],
  });
  const usual = await exported('usual.csv', () => holdfast.menu('export'));
  expect(idsIn(usual)).toEqual(['c5', 'a7']);
  expect(await readFile(usual, 'utf8')).toContain(",'+4670123");

  await page.getByRole('tab', { name: 'Anchors' }).click();
  await expect(rowsOf(page, 'Anchors')).toContainText(['Ann', 'Bo']);
  const verbatim = await exported('crm.csv', async () => {
    await chooseFromMenu(page, 'Export', 'For a CRM');
    await expect(page.getByRole('dialog')).toContainText('Do not open this file in a spreadsheet');
    await button(page.getByRole('dialog'), 'Export').click();
  });
  expect(idsIn(verbatim)).toEqual(['a7', 'b6']);
  expect(await readFile(verbatim, 'utf8')).toContain(',+4670123');
});
