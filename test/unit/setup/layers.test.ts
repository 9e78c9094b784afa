/** The linter's rules on imports, tried on lines that break them. */
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';

const linter = new ESLint({ overrideConfig: typescript.configs.disableTypeChecked });

async function brokenRules(filePath: string, line: string) {
  const [{ messages }] = await linter.lintText(line, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

test.each([
  ['engine/cores/new.ts', "export * from '../basics/random';", []],
  ['engine/cores/new.ts', "export * from '../gains/gain-table';", ['no-restricted-imports']],
  ['engine/search/new.ts', "export * from '../analysis/risk';", ['no-restricted-imports']],
  ['engine/methods/parts/new.ts', "export * from '../../solver';", ['no-restricted-imports']],
  ['engine/basics/new.ts', "await import('../cores/peel');", ['no-restricted-syntax']],
  ['engine/basics/new.ts', "export * from 'node:fs';", ['no-restricted-imports']],
  ['campaign/export/new.ts', "export * from '../insights/risk';", []],
  ['campaign/consents/new.ts', "export * from '../runs/new-run';", ['no-restricted-imports']],
  ['campaign/runs/new.ts', "await import('../../jobs/run/run-job');", ['no-restricted-syntax']],
  ['jobs/operations/new.ts', "export * from '../service/service';", ['no-restricted-imports']],
  ['jobs/run/new.ts', "export * from '../workers/worker-pool';", ['no-restricted-imports']],
  [
    'workspace/run-store.ts',
    "export type { Workspace } from './workspace';",
    ['holdfast/no-import-cycle'],
  ],
])('in %s, %s', async (file, line, rules) => {
  expect(await brokenRules(`src-main/${file}`, line)).toEqual(rules);
});

test.each([
  ['backtest/new.ts', "export * from '../new-run/draft';", []],
  ['run/anchors/new.ts', "export * from '../run-page';", []],
  ['graph/new.ts', "export * from '../../src-shared/graph';", []],
  ['new-run/new.ts', "export * from '../compare/measures';", ['no-restricted-imports']],
  ['compare/new.ts', "export * from '../run/shown-list';", ['no-restricted-imports']],
  ['components/table/new.ts', "export * from '../../charts/marks';", ['no-restricted-imports']],
  ['state/new.ts', "await import('../shell/app');", ['no-restricted-syntax']],
  ['text/new.ts', "export * from 'node:fs';", ['no-restricted-imports']],
  ['run/new.ts', "export * from '../../src-main/drafts';", ['no-restricted-imports']],
])("in the window's %s, %s", async (file, line, rules) => {
  expect(await brokenRules(`src-renderer/${file}`, line)).toEqual(rules);
});
