/** The campaign of `chain-campaign.ts` in a workspace, through the built command. */
import { FIRST_LOG, MEMBER_TABLE, readCsv } from './chain-campaign';
import { json } from './cli';
import { scratch } from './scratch';

/** Run 1 has the forty, at a cost of 400. */
export async function solved(...flags: (string | number)[]) {
  const files = scratch();
  const stored = ['--workspace', files.path('w.holdfast')];
  const table = [
    '--vertices',
    files.write('members.csv', MEMBER_TABLE.join('\n')),
    '--cost',
    'fee',
  ];
  const source = [files.write('log.csv', FIRST_LOG.join('\n')), '--time-column', 'day', ...table];
  let lists = 0;
  const list = (ids: readonly string[]) => files.write(`list-${++lists}.txt`, ids.join('\n'));
  const solve = (...own: (string | number)[]) =>
    json('solve', ...source, '--budget', 400, ...stored, ...own);
  await solve(...flags);
  return {
    ...files,
    stored,
    source,
    list,
    solve,
    launch: (...own: (string | number)[]) =>
      json('launch', 1, ...stored, '--date', '2026-04-01', '--seed', 5, ...own),
    answer: (reply: string, ids: readonly string[], run = 1) =>
      json('answer', run, ...stored, `--${reply}`, list(ids)),
    async callList(run = 1, ...own: (string | number)[]) {
      await json('export', run, ...stored, '--out', files.path('calls.csv'), ...own);
      return readCsv(files.path('calls.csv'));
    },
  };
}
