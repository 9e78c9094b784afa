/** A backtest reads its file once. The later networks that it makes must be those of an import. */
import { expect, test } from 'vitest';
import { readWithActivity } from '../../../../src-main/campaign/activity';
import { daysOf, spanOf } from '../../../../src-main/formats/table/times/span';
import type { ImportOptions } from '../../../../src-shared/imports';
import { busyLog, csvOf } from '../../../support/dated-logs';
import { edgesOf, readPaths } from '../../../support/read-text';
import { scratch } from '../../../support/scratch';

const FIRST = { timeColumn: 'day', since: '2025-01', until: '2025-06' };
const LATER = { timeColumn: 'day', since: '2025-04', until: '2025-09' };

const rows = busyLog(3, 400, [-4, 14]);
const pairs = csvOf(rows);
const clubs = csvOf(rows.map((row) => ({ ...row, to: `club ${row.to}` })));
const linesOf = (header: string, lineOf: (row, at: number) => string) =>
  [header, ...rows.map(lineOf)].join('\n');
// Each answers another row, of any day.
const replies = linesOf(
  'id,author,parent_id,day',
  ({ from, day }, at) => `${at},${from},${(7 * at + 1) % rows.length},${day}`,
);
const mail = linesOf(
  'from,to,cc,day',
  ({ from, to, day }, at) => `${from},${to},m${at % 50};m${at % 31},${day}`,
);

test.each<[string, ImportOptions, string]>([
  ['pairs', {}, pairs],
  ['pairs', { activity: 'none' }, pairs],
  ['pairs', { mutual: true }, pairs],
  ['pairs', { minStrength: 2, where: ['points > 0'] }, pairs],
  ['pairs', { weightColumn: 'points', minStrength: 4, mutual: true }, pairs],
  ['clubs', { groups: true, minStrength: 2, maxGroup: 5 }, clubs],
  ['replies', {}, replies],
  ['mail', { split: ';' }, mail],
])('a later window of %s under %j', async (_, recipe, text) => {
  const path = scratch().write('log.csv', text);
  const later = spanOf(LATER);
  const { log } = await readWithActivity(path, { ...FIRST, ...recipe }, { keepsRows: later });
  const made = await log!.networkIn(daysOf(later));
  const { network } = await readPaths(path, { ...LATER, ...recipe });
  expect(network.graph.edgeCount).toBeGreaterThan(20);
  expect(made!.network.ids).toEqual(network.ids);
  expect(edgesOf(made!.network).sort()).toEqual(edgesOf(network).sort());
});
