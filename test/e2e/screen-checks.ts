import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import type { Holdfast } from './support/holdfast';

async function seriousFaults(page: Page) {
  // Otherwise axe opens a second page, which Electron does not allow.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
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
    // Colours may still be fading from the other theme.
    await expect.poll(() => seriousFaults(page), `axe, ${theme}`).toEqual([]);
  }
}
