import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CLI, json, launch } from '../../support/cli';
import { scratch } from '../../support/scratch';

test.skipIf(process.platform === 'win32')('no piped row is lost, however it arrives', async () => {
  const rows = Array.from({ length: 3 }, (_, at) => `v${at} v${at + 1}\n`);
  const file = scratch().write('rows', Buffer.from(`José v0\n${rows.join('')}`, 'latin1'));
  const script = '(head -c 8 "$0"; sleep 0.7; tail -c +9 "$0") | "$1" "$2" inspect - --json';
  const { stdout } = await launch('sh', ['-c', script, file, process.execPath, CLI]).ended;
  expect(JSON.parse(stdout)).toMatchObject({ edges: 4 });
});

test('an exported id starts no formula after a semicolon, and reads back', async () => {
  const { path, write } = scratch();
  const graph = write('g.csv', 'source,target\na,b\nb,c\na,c\nc,d\nd,"Dee;=1+1;"\n');
  const solve = ['solve', graph, '--budget', 1, '--out'];
  await json(...solve, path('list.csv'));
  expect(readFileSync(path('list.csv'), 'utf8')).toContain(`"'Dee;'=1+1;"`);
  expect(await json('score', graph, '--anchors', path('list.csv'))).toMatchObject({
    anchors: ['Dee;=1+1;'],
  });
  await json(...solve, path('verbatim.csv'), '--verbatim');
  expect(readFileSync(path('verbatim.csv'), 'utf8')).toContain('"Dee;=1+1;"');
});
