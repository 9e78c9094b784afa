// Runs a TypeScript module as a program. The migrations are found by Vite, so tsx would not do.
import { resolve } from 'node:path';
import { runnerImport } from 'vite';

const [path] = process.argv.splice(2, 1);
await runnerImport(resolve(path), { root: resolve(import.meta.dirname, '../..') });
