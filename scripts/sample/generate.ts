/** Rewrites the files in `samples/`: `npx tsx scripts/sample/generate.ts`. */
import { writeFileSync } from 'node:fs';
import { sampleFiles } from './files';

for (const [name, text] of Object.entries(sampleFiles())) {
  writeFileSync(new URL(`../../samples/${name}`, import.meta.url), text);
}
