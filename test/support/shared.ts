import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

const SHARED = resolve(import.meta.dirname, '../../../shared');

/** A path in the folder of real graphs and files that may lie beside the checkout. */
export function sharedPath(...parts: string[]) {
  return join(SHARED, ...parts);
}

/** Whether tests on real files can run. Says so when they cannot, and fails where they must. */
export function hasShared() {
  if (existsSync(SHARED)) return true;
  if (process.env.HOLDFAST_REQUIRE_SHARED) throw new Error('../shared is required and is missing.');
  console.warn('Skipped: the tests on real files, because ../shared is not there.');
  return false;
}
