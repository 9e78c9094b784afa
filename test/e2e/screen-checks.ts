import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, type Page } from '@playwright/test';
import type Axe from 'axe-core';
import type { Holdfast } from './support/holdfast';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** Axe is loaded once for each page, and only its violations are spelled out. Both save seconds on each screen. */
async function seriousFaults(page: Page, runOnly?: string[]) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${AXE}; null`);
  return page.evaluate(async (rules) => {
    const { axe } = window as unknown as { axe: typeof Axe };
    // Contrast is the slow rule, and would have to be checked again after a fade.
    for (const animation of document.getAnimations())
      if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
    const { violations } = await axe.run({
      resultTypes: ['violations'],
      ...(rules && { runOnly: rules }),
    });
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
      );
  }, runOnly);
}

/** Controls and pictures that cannot be seen whole. Tables scroll sideways on purpose; screens must not. */
export function clippedElements(page: Page) {
  return page.evaluate(() => {
    const parts = 'button, input, textarea, h1, h2, p, [role=img], .data-table';
    return [...document.querySelectorAll(parts)]
      .filter(
        (element) => element.checkVisibility() && !element.closest('table, [aria-hidden=true]'),
      )
      .filter((element) => {
        const box = element.getBoundingClientRect();
        let scrolls = false;
        for (let parent = element.parentElement; parent; parent = parent.parentElement) {
          const { overflowX, overflowY } = getComputedStyle(parent);
          const frame = parent.getBoundingClientRect();
          const wider = box.left < frame.left - 1 || box.right > frame.right + 1;
          const taller = box.top < frame.top - 1 || box.bottom > frame.bottom + 1;
          const framed = parent.matches('body, .panel, .pane');
          scrolls ||= overflowY === 'auto' || overflowY === 'scroll';
          if (wider && (framed || overflowX !== 'visible')) return true;
          if (taller && !scrolls && (framed || overflowY !== 'visible')) return true;
        }
        return false;
      })
      .map((element) => element.outerHTML.slice(0, 200));
  });
}

/** In the smallest window nothing is clipped, and axe finds no serious fault in either theme. */
export async function expectPresentable(holdfast: Holdfast) {
  const { page } = holdfast;
  await holdfast.resize(1024, 700);
  await expect.poll(() => clippedElements(page), 'clipped').toEqual([]);
  // However long a dialog is, its buttons are in sight.
  for (const dialog of await page.getByRole('dialog').all())
    await expect(dialog.getByRole('button').last()).toBeInViewport({ ratio: 1 });
  for (const theme of ['dark', 'light'] as const) {
    await holdfast.request('app.setTheme', { theme });
    await page.locator(`.radix-themes.${theme}`).first().waitFor();
    // The themes differ in colour alone.
    const rules = theme === 'dark' ? ['color-contrast', 'link-in-text-block'] : undefined;
    await expect.poll(() => seriousFaults(page, rules), `axe, ${theme}`).toEqual([]);
  }
}
