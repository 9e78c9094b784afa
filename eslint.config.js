import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportCycle } from './scripts/lint/no-import-cycle.mjs';

const SOURCE = ['src-{main,renderer,shared}/**/*.{ts,tsx}'];

const ELECTRON = { regex: '^electron($|/)', message: 'Only src-main/desktop imports Electron.' };
const SQLITE = { regex: '^better-sqlite3', message: 'Only src-main/workspace speaks to SQLite.' };
const NODE = { regex: '^node:', message: 'This code also runs in the window, which has no Node.' };
const FILES = { regex: '^node:fs', message: 'The engine is pure computation.' };
const NETWORK = {
  regex: '^(node:)?(net|tls|dgram|dns|https?|http2)($|/)',
  message: 'Holdfast opens no network connection.',
};

/**
 * Imports run one way: desktop and cli → jobs → campaign → workspace, formats, engine → src-shared ← src-renderer.
 * @param {string} folder
 * @param {string[]} barredFolders
 * @param {{ regex: string, message: string }[]} barredModules
 * @returns {import('eslint').Linter.Config}
 */
function layer(folder, barredFolders, barredModules) {
  const upwards = {
    regex: `^(\\.\\./)+(src-main/)?(${[...barredFolders, 'test', 'scripts'].join('|')})(/|$)`,
    message: `${folder} may not depend on this folder: see docs/architecture.md.`,
  };
  const patterns = [upwards, NETWORK, ...barredModules];
  // The rule for imports does not see `import()`.
  const loadedLater = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002f')}/]`,
    message,
  }));
  return {
    files: [`${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', ...loadedLater],
    },
  };
}

/** The engine's floors, from the top. */
const ENGINE_DOORS = ['solver', 'thread-entry'];
const ENGINE_FLOORS = [
  ['methods'],
  ['scenario-search'],
  ['search', 'analysis'],
  ['gains', 'structure', 'forecast', 'holdout'],
  ['cores'],
  ['problem'],
  ['basics'],
];

/** The steps of formats, from the top. Its two doors stand above them, and its writers beside them. */
const FORMAT_DOORS = ['read-network', 'preview', 'export'];
const FORMAT_FLOORS = [['ties'], ['graph', 'table'], ['records'], ['bytes'], ['basics']];

/** The campaign's floors, from the top. */
const CAMPAIGN_FLOORS = [
  ['export', 'backtest'],
  ['insights', 'follow-up'],
  ['runs', 'graphs'],
  ['launches'],
  ['consents'],
  ['stored'],
  ['problem', 'lists', 'activity'],
  ['members'],
];

const JOB_FLOORS = [['service'], ['workers'], ['operations'], ['run']];

/** The window's floors, from the top: screens, the forms and pictures that they share, and their parts. */
const RENDERER_FLOORS = [
  ['shell'],
  ['member', 'watch'],
  ['backtest', 'compare', 'follow-up', 'graph', 'history', 'run', 'welcome'],
  ['campaign'],
  ['help', 'import', 'new-run'],
  ['charts'],
  ['components'],
  ['state'],
  ['text'],
];

const ABOVE_JOBS = ['desktop', 'cli', 'src-renderer'];
const ABOVE_CAMPAIGN = [...ABOVE_JOBS, 'jobs'];
const ABOVE_CORE = [...ABOVE_CAMPAIGN, 'campaign'];
const OUTSIDE_FORMATS = [...ABOVE_CORE, 'workspace', 'engine'];
const OUTSIDE_ENGINE = [...ABOVE_CORE, 'workspace', 'formats'];
const IMPURE = [ELECTRON, SQLITE, FILES];

/**
 * A room imports only from the floors under it.
 * @param {string} house
 * @param {string[][]} all
 * @param {string[]} barredFolders
 * @param {{ regex: string, message: string }[]} barredModules
 */
function floors(house, all, barredFolders, barredModules) {
  return all.flatMap((floor, index) =>
    floor.map((room) => {
      const notBelow = all
        .slice(0, index + 1)
        .flat()
        .filter((other) => other !== room);
      return layer(`${house}/${room}`, [...barredFolders, ...notBelow], barredModules);
    }),
  );
}

export default defineConfig(
  globalIgnores(['out', 'dist', '.cache', 'test-results', 'test/fixtures', '**/compiled.js']),
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { eqeqeq: 'error' } },
  {
    // Only the source is type-checked, so elsewhere a misspelt name is the linter's to find.
    ignores: SOURCE,
    languageOptions: { globals: globals.node },
    rules: { 'no-undef': 'error' },
  },
  // These hand functions to the page.
  { files: ['test/e2e/**', 'test/bench/app/**'], languageOptions: { globals: globals.browser } },
  {
    files: SOURCE,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { project: true, tsconfigRootDir: import.meta.dirname },
    },
    plugins: { holdfast: { rules: { 'no-import-cycle': noImportCycle } } },
    rules: {
      'holdfast/no-import-cycle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
      'max-lines': ['error', 300],
      'no-restricted-globals': ['error', 'fetch', 'WebSocket', 'XMLHttpRequest', 'EventSource'],
    },
  },
  {
    files: ['src-renderer/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': { rules: reactHooks.rules } },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  layer('src-main/desktop', ['cli', 'src-renderer'], [SQLITE]),
  layer('src-main/cli', ['desktop', 'src-renderer'], [ELECTRON, SQLITE]),
  layer('src-main/jobs', ABOVE_JOBS, [ELECTRON, SQLITE]),
  floors('src-main/jobs', JOB_FLOORS, [...ABOVE_JOBS, 'worker-entry'], [ELECTRON, SQLITE]),
  floors('src-main/campaign', CAMPAIGN_FLOORS, ABOVE_CAMPAIGN, [ELECTRON, SQLITE]),
  layer('src-main/workspace', [...ABOVE_CORE, 'formats', 'engine'], [ELECTRON]),
  layer('src-main/formats', OUTSIDE_FORMATS, [ELECTRON, SQLITE]),
  floors(
    'src-main/formats',
    FORMAT_FLOORS,
    [...OUTSIDE_FORMATS, ...FORMAT_DOORS],
    [ELECTRON, SQLITE],
  ),
  layer('src-main/engine', OUTSIDE_ENGINE, IMPURE),
  floors('src-main/engine', ENGINE_FLOORS, [...OUTSIDE_ENGINE, ...ENGINE_DOORS], IMPURE),
  layer('src-shared', ['src-main', 'src-renderer'], [ELECTRON, SQLITE, NODE]),
  layer('src-renderer', ['src-main'], [ELECTRON, SQLITE, NODE]),
  floors('src-renderer', RENDERER_FLOORS, ['src-main'], [ELECTRON, SQLITE, NODE]),
);
