/** Greedy on the shapes where cascades are long, at two sizes, and beside its time on the main graph. */
import { load, mainGraph, nameOf, plainText } from './support/graph-files';
import { BUDGET, type Options } from './support/options';
import { check, rounded } from './support/report';
import { shapeFile, shapesIn } from './support/shape-files';
import { sideBySide, verify } from './support/whole-process';

export async function benchShapes(options: Options) {
  const main = mainGraph(options.files);
  const solve = (file: string) => ['solve', file, '--budget', BUDGET];
  const yardstick = solve(plainText(nameOf(main), await load(main)));
  const rows: Record<string, object> = {};
  for (const [name, size] of shapesIn(options)) {
    const files = [shapeFile(name, size / 10), shapeFile(name, size)];
    const [usual, tenth, whole] = sideBySide(options.repeats, yardstick, ...files.map(solve));
    verify(await load(files[0]), tenth);
    verify(await load(files[1]), whole);
    const growth = whole.seconds / tenth.seconds;
    rows[name] = {
      gain: whole.result.gain,
      seconds: rounded(whole.seconds),
      MB: rounded(whole.megabytes),
      'a tenth': rounded(tenth.seconds),
      growth: rounded(growth),
      [nameOf(main)]: rounded(usual.seconds),
    };
    check(`${name}, over ${nameOf(main)}`, whole.seconds / usual.seconds, 'at most', 10);
    // Everyone there has a cascade of its own, and each grows with the graph.
    if (name !== 'preferential attachment') check(`${name}, growth`, growth, 'at most', 15);
  }
  console.table(rows);
}
