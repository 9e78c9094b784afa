// Unlike the published rules of this name, this one also follows imports of types and `import()`.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

/** By path. An editor keeps the linter running, so each entry says which save it is of. */
const known = new Map();

/**
 * @param {string} file
 * @param {string} text
 * @returns {{ path: string, position: number }[]} The project's own files that the text imports.
 */
function importsIn(file, text) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const stem = resolve(dirname(file), fileName);
    const path = [`${stem}.ts`, `${stem}.tsx`, resolve(stem, 'index.ts')].find(existsSync);
    return fileName.startsWith('.') && path ? [{ path, position: pos }] : [];
  });
}

/** @param {string} file */
function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    known.set(file, { mtimeMs, imports: importsIn(file, readFileSync(file, 'utf8')) });
  }
  return known.get(file).imports;
}

/**
 * @param {string} from
 * @param {string} to
 * @param {Set<string>} tried
 * @returns {string[] | null} A chain of imports, with both ends.
 */
function chainBetween(from, to, tried) {
  if (from === to) return [to];
  if (tried.has(from)) return null;
  tried.add(from);
  for (const { path } of importsOf(from)) {
    const rest = chainBetween(path, to, tried);
    if (rest) return [from, ...rest];
  }
  return null;
}

/** @type {import('eslint').Rule.RuleModule} */
export const noImportCycle = {
  meta: { type: 'problem', messages: { cycle: 'This import comes back in a circle: {{chain}}.' } },
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      const tried = new Set();
      for (const { path, position } of importsIn(filename, sourceCode.text)) {
        const files = chainBetween(path, filename, tried);
        if (!files) continue;
        const chain = files.map((file) => relative(dirname(filename), file)).join(' → ');
        context.report({
          loc: sourceCode.getLocFromIndex(position),
          messageId: 'cycle',
          data: { chain },
        });
      }
    },
  }),
};
