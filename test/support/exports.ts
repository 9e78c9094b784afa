/** Every export, and a way to read each that shares no code with Holdfast. */
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { EXPORT_CONTENTS, EXPORTS } from '../../src-shared/exports';

/** Of any list, on the command line too. Only a campaign has results. */
export const EVERY_EXPORT = EXPORT_CONTENTS.filter((content) => content !== 'results').flatMap(
  (content) => EXPORTS[content].extensions.map((extension) => ({ content, extension })),
);

/** Debian's packages serve its own Python, whichever comes first on the path. */
const PYTHON = existsSync('/etc/debian_version') ? '/usr/bin/python3' : 'python';

function readInPython(path: string) {
  const script = join(import.meta.dirname, 'outside-reader.py');
  return JSON.parse(execFileSync(PYTHON, [script, path], { encoding: 'utf8', maxBuffer: 2 ** 28 }));
}

/** The rows of each sheet. A formula or an error is an object, and so equals no text. */
export function readWorkbook(path: string): Record<string, unknown[][]> {
  return readInPython(path);
}

/** The text of each page, as it is laid out. */
export function readPdf(path: string) {
  return execFileSync('pdftotext', ['-layout', path, '-'], { encoding: 'utf8' })
    .split('\f')
    .slice(0, -1);
}

export function readGraph(path: string) {
  const { nodes, types, edges } = readInPython(path);
  return {
    nodes: new Map<string, Map<string, unknown>>(nodes.map(([id, data]) => [id, new Map(data)])),
    /** Python's name for the type of each attribute. */
    types: new Map<string, string>(types),
    edges,
  };
}

/** The members that a file lists; in a graph or a report, the anchors. */
export function idsIn(path: string): unknown[] {
  const text = () => readFileSync(path, 'utf8');
  const idColumn = ([header, ...rows]: unknown[][]) => rows.map((row) => row[header.indexOf('id')]);
  switch (extname(path)) {
    case '.csv':
      return idColumn(parse(text(), { bom: true }));
    case '.xlsx':
      return idColumn(Object.values(readWorkbook(path))[0]);
    case '.json': {
      const { anchors, followers } = JSON.parse(text());
      return (anchors ?? followers).map(({ id }) => id);
    }
    case '.txt':
      return text().trimEnd().split('\n');
    case '.html':
      return [...text().matchAll(/<tr><td[^>]*>\d+<\/td><td[^>]*>(.*?)<\/td>/g)].map(
        ([, id]) => id,
      );
    default:
      return [...readGraph(path).nodes]
        .filter(([, data]) => data.get('role') === 'anchor')
        .sort(([, a], [, b]) => Number(a.get('rank')) - Number(b.get('rank')))
        .map(([id]) => id);
  }
}
