import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expectPresentable } from './screen-checks';
import { addSample, finishRun, importFile, joinTable, showRun, writeLines } from './seed';
import { button, expectFigure, figure, pictureOf, replaceDeclined } from './steps';
import { expect, test } from './support/fixtures';
import type { Holdfast } from './support/holdfast';

const MARKUP = '<b>x</b>';

type Canvas = { _cyreg: { cy: import('cytoscape').Core } };

/**
 * A triangle with tails of 400, 5 and 3. Anchoring the tip of a tail lifts the rest of it from
 * coreness 1 to 2. A loose path of four rises only when both its ends are anchored.
 */
async function openTails(holdfast: Holdfast) {
  const tail = (name: string, length: number) =>
    Array.from({ length }, (_, at) => `${at === 0 ? 'a' : name + at},${name}${at + 1}`);
  const edges = ['source,target', 'a,b', 'b,c', 'c,a', 'p1,p2', 'p2,p3', 'p3,p4'];
  edges.push(...tail('long', 400), ...tail('mid', 5), ...tail('short', 3));
  const graph = await importFile(holdfast, await writeLines(holdfast, 'tails.csv', edges));
  const table = [
    'id,name,team',
    `mid5,${MARKUP},${MARKUP}`,
    `mid4,${MARKUP} too,=1+1`,
    'short3,Tip,=1+1',
  ];
  await joinTable(holdfast, graph, await writeLines(holdfast, 'names.csv', table), 'name');
  await showRun(holdfast, await finishRun(holdfast, graph, { budget: 3, name: MARKUP }));
}

function rowsOf(page: Page, table: string | RegExp) {
  return page.getByRole('grid', { name: table }).locator('tbody tr[aria-rowindex]');
}

async function hoverChart(page: Page, title: string, across: number, down = 0.4) {
  const chart = page.getByRole('figure', { name: title }).getByRole('img');
  const { width, height } = (await chart.boundingBox())!;
  const position = { x: across * width, y: down * height };
  await chart.hover({ position });
  return { tooltip: page.locator('.chart-tooltip'), click: () => chart.click({ position }) };
}

/** A PNG that prints eight inches wide, at 300 pixels an inch. */
async function expectImage(holdfast: Holdfast, index: number, name: string) {
  const path = join(holdfast.folder, `${name}.png`);
  await holdfast.chooseInDialog(path);
  await button(holdfast.page, 'Save as image').nth(index).click();
  await expect(holdfast.page.getByText(`Saved ${name}.png.`)).toBeVisible();
  const png = await readFile(path);
  expect([png.readUInt32BE(16), png.readUInt32BE(png.indexOf('pHYs') + 4)]).toEqual([2400, 11_811]);
}

test('curve, table and picture share a selection and explain it', async ({ holdfast }) => {
  await openTails(holdfast);
  const { page } = holdfast;
  const explanation = page.getByRole('note', { name: 'Explanation' });
  const anchors = rowsOf(page, 'Anchors');

  await test.step('the largest neighborhood is a row of dominoes, which the keyboard opens', async () => {
    await expect(page.getByRole('region', { name: 'Result' }).getByRole('status')).toHaveText([
      'Whom to ask3 members',
      'What it costs3 callsNo costs were given',
      'What to expect408 members more firmly embeddedFrom 3 anchors and 405 followers',
    ]);
    await expect(anchors.nth(1)).toContainText(`2${MARKUP}55`);
    await expect(explanation).toHaveText(
      'Without long400, 399 followers would fall: 1 at once, and 398 after them.',
    );
    await button(page, 'long399 has no tie to spare').focus();
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'Enter'])
      await page.keyboard.press(key);
    await expect(button(page, 'Waves 4 to 399: 396 followers')).toHaveAttribute(
      'aria-pressed',
      'true',
    );
    await button(page, 'long393 has no tie to spare').press('Enter');
    await expect(explanation).toContainText(
      /fall in wave 7, by the chain\s+long400 → long399 → long398/,
    );
    const lit = () =>
      page
        .locator('.domino-canvas')
        .evaluate((surface) =>
          (surface as unknown as Canvas)._cyreg.cy.nodes('.lit').map((node) => node.id()),
        );
    await expect
      .poll(lit)
      .toEqual([
        'member:long399',
        'wave:2',
        'wave:3',
        'wave:4',
        'member:long396',
        'member:long395',
        'member:long394',
        'member:long393',
      ]);
    await expectPresentable(holdfast);
    await expectImage(holdfast, 1, 'dominoes');
    await button(page, 'Clear selection').click();
  });

  await test.step('a few followers are shown by their ties, and in a table', async () => {
    await page.getByRole('grid', { name: 'Anchors' }).press('ArrowDown');
    await expect(page.getByRole('img', { name: `The ties around ${MARKUP}` })).toBeVisible();
    await expect(page.getByText('Only the main ties are drawn.')).toBeVisible();
    await button(page, 'Enlarge the explanation').click();
    await page.getByRole('searchbox', { name: 'Search followers' }).fill('too');
    await expect(rowsOf(page, 'Followers')).toHaveCount(1);
    await page.getByRole('grid', { name: 'Followers' }).press('Enter');
    await expect(explanation).toContainText(`${MARKUP} too rose from coreness 1 to 2`);
    await expect(explanation).toContainText(`depend on the anchor ${MARKUP}.`);
    await expect(explanation.locator('.holder')).toHaveText([MARKUP, 'mid3']);
    await page.getByRole('searchbox', { name: 'Search followers' }).clear();
  });

  await test.step('a click in the picture selects in the table', async () => {
    await expect(pictureOf(page, 'mid5')).toBeVisible();
    const position = await pictureOf(page, 'mid5').evaluate((surface) => {
      const { cy } = (surface as unknown as Canvas)._cyreg;
      return cy.getElementById('vertex:mid2').renderedPosition();
    });
    await pictureOf(page, 'mid5').click({ position });
    await expect(rowsOf(page, 'Followers').and(page.locator('[aria-selected=true]'))).toContainText(
      'mid2',
    );
  });

  await test.step('the pointer leaves the selection alone, and Escape clears it', async () => {
    const picture = pictureOf(page, 'mid5');
    const { x, y, width, height } = (await picture.boundingBox())!;
    await page.mouse.move(x + width - 2, y + height - 2, { steps: 20 });
    await page.mouse.move(x + 2, y + 2, { steps: 40 });
    await page.mouse.down();
    await page.mouse.up();
    await page.getByRole('button', { name: 'Fit to view' }).click();
    await expect(explanation).toContainText('mid2 rose from');
    await picture.press('Escape');
    await expect(explanation).toContainText('4 followers would fall');
    await button(page, 'Show all panes').click();
  });

  await test.step('the ties of many followers are drawn in part', async () => {
    await anchors.first().click();
    await page.getByRole('radio', { name: 'Ties' }).click();
    const rest = button(page, /not drawn$/);
    const before = Number.parseInt((await rest.getAttribute('aria-label'))!);
    await rest.click();
    await page.getByRole('menuitem', { name: /more followers/ }).click();
    await expect(rest).toHaveAccessibleName(`${before - 100} not drawn`);
  });

  await test.step('picking a budget on the curve shows and exports that prefix', async () => {
    const { tooltip, click } = await hoverChart(page, 'Gain by budget', 0.66);
    await expect(tooltip).toHaveText(`2 anchorsGain405Best connected2Last anchor${MARKUP}`);
    await click();
    await expect(figure(page, 'Whom to ask')).toContainText('2 members');
    await expectFigure(page, 405);
    await expect(anchors).toHaveCount(2);
    await expect(page.getByText('No better list is known at a budget of 2.')).toBeVisible();

    const path = join(holdfast.folder, 'prefix.txt');
    await holdfast.chooseInDialog(path);
    await page.getByRole('button', { name: 'Export' }).click();
    await page.getByRole('group', { name: 'Call list' }).getByText('Plain ids').click();
    await expect(page.getByText('Exported prefix.txt.')).toBeVisible();
    expect((await readFile(path, 'utf8')).trim().split(/\s+/)).toEqual(['long400', 'mid5']);
    await page.getByRole('spinbutton', { name: 'Budget' }).fill('3');
    await expect(anchors).toHaveCount(3);
  });

  await test.step('the table is searched and copied, and pictures are saved', async () => {
    await page.getByRole('searchbox', { name: 'Search anchors' }).fill('tip');
    await expect(anchors).toHaveCount(1);
    await page.getByRole('button', { name: 'Copy table' }).click();
    await expect(page.getByText('Copied 1 row.')).toBeVisible();
    const copied = await holdfast.electron.evaluate(({ clipboard }) => clipboard.readText());
    expect(copied.split(/\r?\n/)[1]).toBe("3\tTip\t3\t\t3\tshort3\t1\t1\t'=1+1\t\t");

    await expectImage(holdfast, 0, 'curve');
    await expectImage(holdfast, 1, 'ties');
  });

  await test.step('who benefits, by a column', async () => {
    await page.getByRole('tab', { name: 'Who benefits' }).click();
    await expect(rowsOf(page, 'Gain by group').first()).toContainText('408');
    await page.getByRole('combobox', { name: 'Group by' }).click();
    await page.getByRole('option', { name: 'team' }).click();
    await expect(rowsOf(page, 'Gain by group')).toHaveCount(3);
    const { tooltip } = await hoverChart(page, 'Gain by team', 0.6, 0.75);
    await expect(tooltip).toContainText(`team: ${MARKUP}`);
  });

  await test.step('what if: an edited list is scored and saved', async () => {
    await page.getByRole('tab', { name: 'What if' }).click();
    const figures = page.getByRole('region', { name: 'The edited list' });
    await page.getByRole('button', { name: 'Drop long400' }).click();
    await expect(figures).toContainText('Gain8−400 from 408');
    await page.getByRole('combobox', { name: /Add an anchor/ }).fill('p1');
    await page.getByRole('option', { name: /^p1/ }).click();
    await expect(figures).toContainText('Gain9');

    await page.getByRole('button', { name: 'Paste a list' }).click();
    await page.getByRole('textbox', { name: 'Ids' }).fill('p4\nnobody');
    await page.getByRole('radio', { name: 'In addition to them' }).click();
    await expect(page.getByRole('dialog')).toContainText('could not be matched: nobody');
    await page.getByRole('textbox', { name: 'Ids' }).fill('p4');
    await page.getByRole('button', { name: 'Use', exact: true }).click();
    await expect(figures).toContainText('Gain12');
    await expectPresentable(holdfast);

    await page.getByRole('button', { name: 'Save list' }).click();
    await page.getByRole('textbox', { name: 'Name' }).press('Enter');
    await expect(figure(page, 'What to expect')).toContainText('From 4 anchors and 8 followers');
    await expect(anchors).toContainText(['p1Group A with p4', 'p4Group A with p1']);
    await anchors.last().getByText('p4', { exact: true }).click();
    await expect(explanation).toContainText('All of them also need p1.');
    await page.getByRole('radio', { name: 'Dominoes' }).click();
    await button(page, /^Partner p1: 2 followers need both, from wave 1/).click();
    await expect(explanation).toContainText('Without p1');
  });

  await expect(page.locator('main b')).toHaveCount(0);
});

test('a weighted campaign shows its risk, and replaces those who decline', async ({ holdfast }) => {
  const plan = { costColumn: 'cost', valueColumn: 'value' };
  const run = await finishRun(holdfast, await addSample(holdfast), {
    budget: 1500,
    plan,
    name: 'Spring',
  });
  await showRun(holdfast, run);
  const { page } = holdfast;
  const best = (await holdfast.request('runs.get', { run })).best!;
  const { anchors } = await holdfast.request('anchorSets.get', { anchorSet: best.id });
  await expect(figure(page, 'What it costs')).toContainText(
    `${best.cost.toLocaleString('en-US')} total “cost”The budget is 1,500`,
  );
  await expect(figure(page, 'What to expect')).toContainText(
    `total “value” of the members liftedFrom ${best.size} anchors and ${(best.headCount - best.size).toLocaleString('en-US')} followers`,
  );

  await page.getByRole('tab', { name: 'Risk' }).click();
  const outcome = page.getByRole('region', { name: 'Expected outcome' });
  await expect(rowsOf(page, 'Costliest refusals').first()).toContainText('70%');
  await expectPresentable(holdfast);
  await page.getByRole('spinbutton', { name: /Acceptance rate/ }).fill('100');
  await page.getByRole('spinbutton', { name: /Drift/ }).fill('0');
  await expect(outcome).toContainText(`Expected gain${best.gain.toLocaleString('en-US')}`);
  await page.getByRole('spinbutton', { name: /Acceptance rate/ }).fill('140');
  await expect(page.getByRole('alert')).toContainText('from 0 to 100');

  await page.getByRole('tab', { name: 'Details' }).click();
  await expect(page.getByRole('tabpanel')).toContainText('Costs fromcost');

  await page.getByRole('tab', { name: 'Anchors' }).click();
  await rowsOf(page, 'Anchors')
    .nth(1)
    .getByRole('button', { name: /declined$/ })
    .click();
  await page.getByRole('grid', { name: 'Anchors' }).press('Space');
  await expect(page.getByText('1 accepted, 1 declined,')).toBeVisible();
  await expect(page.getByText(/^Given the answers so far, that is the gain/)).toBeVisible();
  await replaceDeclined(page);
  await expect(page.getByText('Replaces the declined anchors of Spring.')).toBeVisible();
  await expect(page.getByRole('status', { name: 'Status' })).toHaveText('Finished');
  const [replacement] = await holdfast.request('runs.list', {});
  const replaced = await holdfast.request('anchorSets.get', { anchorSet: replacement.best!.id });
  expect(replaced.anchors[0]).toBe(anchors[0]);
  expect(replaced.anchors).not.toContain(anchors[1]);
});

test('a table of 10,000 anchors draws only the rows in view', async ({ holdfast }) => {
  const pairs = Array.from({ length: 6000 }, (_, at) => `${2 * at + 1} ${2 * at + 2}`);
  const graph = await importFile(holdfast, await writeLines(holdfast, 'pairs.txt', pairs));
  await showRun(holdfast, await finishRun(holdfast, graph, { method: 'degree', budget: 10_000 }));
  const { page } = holdfast;
  const table = page.getByRole('grid', { name: 'Anchors' });
  const rows = rowsOf(page, 'Anchors');

  await expect(table).toHaveAttribute('aria-rowcount', '10001');
  await table.press('End');
  await expect(rows.last()).toContainText('10,000');
  await expect(pictureOf(page, '10000')).toBeVisible();
  expect(await rows.count()).toBeLessThan(60);

  await page.getByRole('searchbox', { name: 'Search anchors' }).fill('777');
  await expect(table).toHaveAttribute('aria-rowcount', '20');
  await table.getByRole('button', { name: 'Rank' }).click();
  await table.press('Home');
  await expect(rows.first()).toContainText('9,777');
});
