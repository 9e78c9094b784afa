import { expect, test } from 'vitest';
import lockFile from '../../../package-lock.json';

// `npm install` drops the field when it rewrites the file: see docs/install.md.
test('`npm ci` is told not to compile the SQLite addon, which comes prebuilt', () => {
  expect(lockFile.packages['node_modules/better-sqlite3']).toMatchObject({ gypfile: false });
});
