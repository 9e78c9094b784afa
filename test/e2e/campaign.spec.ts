import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { NO_ASSUMPTIONS } from '../../src-shared/plan';
import { chains } from '../support/chains';
import { expectPresentable } from './screen-checks';
import { addSample, finishRun, importFile, joinTable, showRun, writeLines } from './seed';
import { button, choose, goTo, rowsOf } from './steps';
import { expect, test } from './support/fixtures';
import { commandLine, defaultWorkspace } from './support/searches';

const NETWORK = chains({ a: 7, b: 6, c: 5 });

test('runs keep their names when another table is joined, and can use its columns', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  const graph = await importFile(holdfast, await writeLines(holdfast, 'club.csv', NETWORK));
  const replaceTable = async (label: string, ...rows: string[]) =>
    joinTable(holdfast, graph, await writeLines(holdfast, 'table.csv', rows), label);
  const before = await finishRun(holdfast, graph, { budget: 2, name: 'Before the names' });
  await replaceTable('name', 'id,name,rate', 'a7,Ann,1', 'b6,Bo,1', 'c5,Cy,1');
  const after = await finishRun(holdfast, graph, { budget: 2, name: 'After the names' });
  await replaceTable('town', 'id,town,rate', 'a7,Oslo,0', 'b6,Bergen,1');

  for (const run of [before, after]) {
    await showRun(holdfast, run);
    await button(page, 'Enlarge the list').click();
    await expect(rowsOf(page, 'Anchors')).toContainText([/^1Ann.*Oslo/, /^2Bo.*Bergen/]);
    const out = join(holdfast.folder, 'list.json');
    const stored = [run, '--workspace', defaultWorkspace(holdfast)];
    await commandLine('export', ...stored, '--out', out);
    expect(JSON.parse(await readFile(out, 'utf8')).anchors).toMatchObject([
      { label: 'Ann' },
      { label: 'Bo' },
    ]);
    const riskBy = (column: string) => commandLine('risk', ...stored, '--rate-column', column);
    expect((await riskBy('rate')).expectedGain).toBe(13);
    expect((await riskBy('rate (latest)')).expectedGain).toBe(6);
  }
  await page.getByRole('tab', { name: 'What if' }).click();
  await page.getByRole('combobox', { name: 'Add an anchor' }).fill('Cy');
  await page.getByRole('option', { name: /^Cy/ }).click();
  await expect(page.getByRole('row', { name: /Cy.*Added/ })).toBeVisible();
});

test('gives a list the same risk as the command line, whatever seed found it', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  const graph = await addSample(holdfast);
  const run = await finishRun(holdfast, graph, {
    method: 'search',
    budget: 20,
    steps: 2000,
    seed: 77,
  });
  const { id: anchorSet, size } = (await holdfast.request('runs.get', { run })).best!;
  const printed = await commandLine(
    'risk',
    run,
    '--workspace',
    defaultWorkspace(holdfast),
    '--rate',
    '70%',
    '--drift',
    '5%',
  );
  await showRun(holdfast, run);
  await page.getByRole('tab', { name: 'Risk' }).click();
  await expect(page.getByRole('region', { name: 'Expected outcome' })).toContainText(
    `${Math.round(printed.expectedGain)}The mean of ${printed.samples.toLocaleString('en-US')} simulated campaignsLikely range${printed.low} to ${printed.high}`,
  );
  const { assumptions, core, ...figures } = printed;
  expect(core).toBeNull();
  expect(
    await holdfast.request('sampling.risk', {
      anchorSet,
      size,
      assumptions: { ...NO_ASSUMPTIONS, ...assumptions },
    }),
  ).toMatchObject(figures);
});

test('compares methods under the exclusions, costs and values of a campaign', async ({
  holdfast,
}) => {
  const { page } = holdfast;
  const graph = await importFile(holdfast, await writeLines(holdfast, 'club.csv', NETWORK));
  const ids = [...new Set(NETWORK.slice(1).flatMap((edge) => edge.split(',')))];
  const table = [
    'id,name,price,worth',
    ...ids.map((id) => `${id},Dr ${id},${id === 'a7' ? 9 : 2.5},10`),
  ];
  await joinTable(holdfast, graph, await writeLines(holdfast, 'people.csv', table), 'name');
  const exclude = [{ kind: 'ids' as const, source: 'Staff', ids: ['hub', 'b6'] }];
  await finishRun(holdfast, graph, {
    budget: 5,
    name: 'Spring',
    plan: { exclude, costColumn: 'price' },
  });

  await holdfast.menu('show-compare');
  await page.getByText('Campaign', { exact: true }).click();
  await expect(page.locator('summary')).toContainText(
    'Nobody on the do-not-contact list is asked. Costs from: price',
  );
  await choose(page, 'Value of a member', 'worth');
  await page.getByRole('textbox', { name: 'Total cost' }).fill('5.5');
  await button(page, 'Run comparison').press('Enter');
  await expect(rowsOf(page, 'Results').filter({ hasText: 'Finished' })).toHaveCount(10, {
    timeout: 120_000,
  });
  await expectPresentable(holdfast);

  await test.step('the comparison is one entry, in the sidebar and the history', async () => {
    const latest = page.getByRole('group', { name: 'Latest runs' }).getByRole('button');
    await expect(latest).toHaveText([/^9 methods compared, cost 5.5/, /^Spring/]);
    await goTo(page, 'History');
    await expect(rowsOf(page, 'Runs')).toContainText(['Best: Greedy', 'Spring']);
    await rowsOf(page, 'Runs').first().click();
    await expect(rowsOf(page, 'Results')).toHaveCount(9);
  });

  const compared = (await holdfast.request('runs.list', {})).filter(({ comparison }) => comparison);
  for (const { name, best, settings } of compared) {
    const { anchors, cost, gain, headCount } = await holdfast.request('anchorSets.get', {
      anchorSet: best!.id,
    });
    expect(
      anchors.filter((id) => ['hub', 'b6', 'a7'].includes(id)),
      name,
    ).toEqual([]);
    expect({ cost, gain }, name).toEqual({ cost: 5, gain: 10 * headCount });
    if (settings.method === 'greedy') expect(anchors).toEqual(['a6', 'b5']);
  }
});
