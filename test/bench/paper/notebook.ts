import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import type { Findings } from './lab';
import { toSvg } from './plot';

/** Writes each finding as soon as it is made: a CSV table, an SVG plot, and both in index.md. */
export class Notebook {
  private readonly index: string;

  constructor(private readonly folder: string) {
    this.index = join(folder, 'index.md');
    mkdirSync(folder, { recursive: true });
    writeFileSync(this.index, "# The paper's experiments\n");
  }

  add(label: string, title: string, graph: string, { rows, plot }: Findings) {
    const heading = `${label} on ${graph}: ${title}`;
    const name = `${label}-${graph}`.toLowerCase().replaceAll(' ', '-');
    writeFileSync(join(this.folder, `${name}.csv`), stringify(rows, { header: true }));
    writeFileSync(join(this.folder, `${name}.svg`), toSvg(heading, plot));
    const columns = Object.keys(rows[0]);
    const table = [columns, columns.map(() => '---'), ...rows.map(Object.values)]
      .map((cells) => `| ${cells.join(' | ')} |`)
      .join('\n');
    appendFileSync(this.index, `\n## ${heading}\n\n${table}\n\n![${title}](${name}.svg)\n`);
    console.log(`\n${heading}\n${table}`);
  }
}
