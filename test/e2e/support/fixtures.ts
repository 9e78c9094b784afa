import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { Holdfast } from './holdfast';

export { expect };

/** Gives each test the app at its first launch, and fails the test if the page logs an error. */
export const test = base.extend<{ holdfast: Holdfast }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
  holdfast: async ({}, use, info) => {
    const folder = await realpath(await mkdtemp(join(tmpdir(), 'holdfast e2e ')));
    const holdfast = await Holdfast.launch(folder);
    await use(holdfast);
    if (info.status !== info.expectedStatus) {
      // The failure may have been that the window is gone.
      await holdfast.page.screenshot({ path: info.outputPath('failure.png') }).catch(() => {});
    }
    await holdfast.quit();
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
    expect(holdfast.errors, 'errors in the page').toEqual([]);
  },
});
