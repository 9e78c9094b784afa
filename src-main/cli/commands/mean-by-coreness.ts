import { meanReport } from '../../campaign/insights/benefit';
import type { FileFlags } from '../flags';
import { readGraphFile } from '../graph-file';
import { columnName } from '../plan-flags';
import { barsFor, printResult, tableLines } from '../terminal/output';

export default async function meanByCoreness(
  path: string,
  flags: FileFlags & { column: string },
): Promise<void> {
  const file = await readGraphFile(path, flags);
  const column = columnName(file.network, flags.column);
  const report = meanReport(file, column, flags.decimalMark);
  const { points, correlation } = report;
  const bar = barsFor(points.map((point) => point.mean));
  printResult(flags, report, () => [
    ...tableLines(
      ['Coreness', 'Members', `Mean ${column}`, ''],
      points.map((point) => [point.coreness, point.vertices, point.mean, bar(point.mean)]),
    ),
    ...(correlation === null ? [] : ['', `Correlation with coreness: ${correlation.toFixed(2)}`]),
  ]);
}
