/** How fast files are read, and that the time grows no faster than the file. */
import { writeFileSync } from 'node:fs';
import { readNetwork } from '../../src-main/formats/read-network';
import { asDocument, WRITERS } from '../support/graph-writers';
import { randomGraph } from '../support/graphs';
import { cachePath } from './support/graph-files';
import type { Options } from './support/options';
import { powerLawFile, SIZES } from './support/power-law';
import { check, median, rounded, seconds } from './support/report';

const EDGES = 100_000;
/** A matrix grows with the square of the vertices. */
const SKIPPED = ['adjacency-matrix'];

export async function benchReading({ repeats }: Options) {
  async function timeToRead(file: string) {
    const times: number[] = [];
    for (let i = 0; i < repeats; i++) times.push(await seconds(() => readNetwork(file)));
    return median(times);
  }

  const plain = await timeToRead(powerLawFile(SIZES.youtube));
  check(
    'Million numeric edges a second, file to graph',
    SIZES.youtube.edges / plain / 1e6,
    'at least',
    5,
  );

  const documents = [EDGES, 10 * EDGES].map((edges) =>
    asDocument(randomGraph(edges / 5, edges, 1), (v) => `m${v}`),
  );
  for (const [format, write] of Object.entries(WRITERS).filter(
    ([name]) => !SKIPPED.includes(name),
  )) {
    const times: number[] = [];
    for (const document of documents) {
      writeFileSync(cachePath('reading'), await write(document));
      times.push(await timeToRead(cachePath('reading')));
    }
    check(
      `${format}, ten times the file (${rounded(times[1])} s) over one`,
      times[1] / times[0],
      'at most',
      15,
    );
  }
}
