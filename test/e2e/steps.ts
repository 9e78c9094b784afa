/** What a user does in the window, for the tests that walk through several screens. */
import { expect, type Locator, type Page } from '@playwright/test';
import type { Holdfast } from './support/holdfast';

export function button(within: Page | Locator, name: string | RegExp) {
  return within.getByRole('button', { name, exact: true });
}

export function title(page: Page) {
  return page.getByRole('heading', { level: 1 });
}

export function rowsOf(within: Page | Locator, table: string) {
  return within.getByRole('grid', { name: table, exact: true }).locator('tbody tr[aria-rowindex]');
}

export async function choose(page: Page, field: string, option: string) {
  await page.getByRole('combobox', { name: field, exact: true }).click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

export async function chooseFromMenu(page: Page, menu: string, item: string) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).first().click();
}

export async function goTo(page: Page, link: string) {
  await page.getByRole('navigation').getByRole('button', { name: link }).first().click();
}

export async function importByDrop(holdfast: Holdfast, path: string) {
  await holdfast.drop(path);
  await button(holdfast.page.getByRole('dialog'), 'Import').click();
  await expect(holdfast.page.getByRole('dialog')).toBeHidden();
}

export async function offerTable(holdfast: Holdfast, path: string) {
  await holdfast.chooseInDialog(path);
  await button(holdfast.page, 'Join a table…').click();
}

export async function joinByDialog(holdfast: Holdfast, path: string) {
  await offerTable(holdfast, path);
  await button(holdfast.page, 'Join').click();
  await button(holdfast.page, 'Done').waitFor();
}

/** Opens a fold of the form, unless it has opened by itself. */
export async function unfold(page: Page, fold: string) {
  const summary = page.locator('summary').filter({ has: page.getByText(fold, { exact: true }) });
  if (!(await summary.evaluate(({ parentElement }) => parentElement!.hasAttribute('open'))))
    await summary.click();
}

/** One of the three figures that a run leads with. */
export function figure(page: Page, name: 'Whom to ask' | 'What it costs' | 'What to expect') {
  return page.getByRole('region', { name: 'Result', exact: true }).getByRole('status', { name });
}

export async function expectFigure(
  page: Page,
  gain: string | number,
  options?: { timeout: number },
) {
  await expect(figure(page, 'What to expect').locator('strong')).toHaveText(String(gain), options);
}

export async function startGreedy(page: Page, budget: number | string) {
  await page.getByRole('textbox', { name: 'Budget' }).fill(String(budget));
  await unfold(page, 'Method');
  await page.getByRole('radio', { name: /^Greedy/ }).click();
  await button(page, 'Start run').click();
}

export async function expectGain(page: Page, gain: number) {
  await expect(page.getByRole('status', { name: 'Status' })).toHaveText('Finished');
  await expectFigure(page, gain);
}

/** Either picture of an anchor's followers, once it is drawn. */
export function pictureOf(page: Page, anchor?: string) {
  return page.locator(
    `[data-anchor${anchor === undefined ? '' : `="${anchor}"`}][aria-busy=false]`,
  );
}

export async function replaceDeclined(page: Page) {
  await button(page, 'Replace declined…').click();
  await button(page.getByRole('dialog'), 'Find replacements').click();
}
