/** Nobody who has opted out is asked, through the built command. */
import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { campaignFiles } from '../../support/campaign-files';
import { expectRefusal, holdfast, json } from '../../support/cli';

describe('in one run', () => {
  function setUp() {
    const files = campaignFiles();
    const solve = ['solve', files.network, '--budget', 2];
    const withTable = (rows: string, condition: string) => [
      ...[...solve, '--vertices', files.write('table.csv', rows)],
      ...['--exclude-where', condition],
    ];
    return { ...files, solve, withTable };
  }

  test('a list that matches nobody is refused unless that is allowed, and an empty one is noted', async () => {
    const { solve, list } = setUp();
    const strangers = [...solve, '--exclude', list('x1', 'x2')];
    expectRefusal(await holdfast(...strangers), /matches nobody.*--allow-unmatched/);
    expect((await json(...strangers, '--allow-unmatched')).anchors).toEqual(['a5', 'b4']);
    expect(await holdfast(...solve, '--exclude', list())).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('is empty, and excludes nobody'),
    });
  });

  test('a list may be one file of a zip', async () => {
    const { solve, write } = setUp();
    const entries = { 'in.csv': Buffer.from('id\nb4\n'), 'out.csv': Buffer.from('id\na5\n') };
    const zipped = [...solve, '--exclude', write('export.zip', zipSync(entries))];
    expectRefusal(await holdfast(...zipped), /--entry/);
    expect((await json(...zipped, '--entry', 'out.csv')).anchors).toEqual(['a4', 'b4']);
  });

  test.each([
    ['a flag of 1.0', 'id,out\na5,1.0\nb4,0.0', 'out = 1'],
    ['TRUE for yes', 'id,out\na5,TRUE\nb4,FALSE', 'out = yes'],
    ['a date', 'id,out\na5,31.01.2026\nb4,01.12.2025', 'out >= 2026-01'],
    ['a row that does not join', 'id,out\nA5,yes\nb4,no', 'out = yes'],
    ['a second row that does not join', 'id,out\na5,no\nA5,yes\nb4,no', 'out = yes'],
    ['a cell that is neither yes nor no', 'id,out\na5,ask first\nb4,no', 'out = yes'],
  ])('a filter takes in %s', async (_, rows, condition) => {
    const { anchors } = await json(...setUp().withTable(rows, condition));
    expect(anchors).toEqual(['a4', 'b4']);
  });

  test('a filter by a value that the column never holds is refused', async () => {
    const { withTable } = setUp();
    const refusal = (cause: RegExp) => ({ status: 2, stderr: expect.stringMatching(cause) });
    const dates = withTable('id,out\na5,2026-01-31\nb4,', 'out = yes');
    expect(await holdfast(...dates)).toMatchObject(
      refusal(/"yes" is a yes or a no, which no cell/),
    );
    const words = withTable('id,status\na5,opted out\nb4,active', 'status = unsubscribed');
    expect(await holdfast(...words)).toMatchObject(
      refusal(/matches nobody.*"opted out".*--allow-unmatched/),
    );
  });
});

describe('in a workspace', () => {
  test('an exclusion holds for every later run and graph, until it is taken off', async () => {
    const { solve, list, write, ties, stored } = campaignFiles();
    await solve('--exclude', list('a5'), '--exclude-where', 'degree > 9');
    expect(await solve()).toMatchObject({ anchors: ['a4', 'b4'], barred: { optedOut: 1 } });
    const shouted = write('may.csv', ties.replaceAll('a5', 'A5'));
    expect((await json('solve', shouted, '--budget', 2, ...stored)).anchors).toEqual(['a4', 'b4']);
    const other = await holdfast('solve', write('other.txt', 'x y\ny z'), '--budget', 1, ...stored);
    expect(other).toMatchObject({ status: 0, stderr: expect.stringMatching(/names no member/) });

    expect(await json('do-not-contact', ...stored)).toMatchObject([{ entry: 1, ids: ['a5'] }]);
    expect(await json('do-not-contact', ...stored, '--remove', 1)).toEqual([]);
    expect((await solve()).anchors).toEqual(['a5', 'b4']);
  });

  test('a filter holds without its table, and lets go of one whose newer row says so', async () => {
    const { solve, write } = campaignFiles();
    const table = (rows: string) => ['--vertices', write('table.csv', `id,out\n${rows}`)];
    await solve(...table('a5,yes\nb4,no'), '--exclude-where', 'out = yes');
    expect((await solve()).anchors).toEqual(['a4', 'b4']);
    expect((await solve(...table('b4,yes\nc3,no'))).anchors).toEqual(['a4', 'b3']);
    expect((await solve(...table('a5,no\nb4,yes'))).anchors).toEqual(['a5', 'b3']);
    await expect(solve(...table('a5,2026-01-31'))).rejects.toThrow(/do-not-contact list/);
  });

  test('a filter remembers the opt-outs of a table that no run was made with', async () => {
    const { solve, write, ties, stored } = campaignFiles();
    const table = (rows: string) => ['--vertices', write('table.csv', `id,out\n${rows}`)];
    await solve(...table('hub,yes'), '--exclude-where', 'out = yes');
    await json('update', 1, write('may.csv', `${ties}\nd2,d3`), ...stored, ...table('a5,yes'));
    await json('delete', '--graph', 2, ...stored);
    expect((await solve()).anchors).toEqual(['a4', 'b4']);
  });

  test('a search that starts from an older list does not bring back an opt-out', async () => {
    const { network, list, stored, solve } = campaignFiles();
    await solve('--exclude', list('a5'));
    const search = ['solve', network, '--budget', 2, '--steps', 20, ...stored];
    const { anchors } = await json(...search, '--start-from', list('a5', 'b4'));
    expect(anchors.toSorted()).toEqual(['a4', 'b4']);
  });

  test('one who opts out after the run is marked wherever it is shown, and can be replaced', async () => {
    const { solve, list, path, stored } = campaignFiles();
    await solve();
    await json('do-not-contact', ...stored, '--add', list('A5'));
    expect((await holdfast('show', 1, ...stored)).stdout).toMatch(/a5 .*opted out/);
    expect((await json('show', 1, ...stored)).standing).toMatchObject({
      optedOut: 1,
      toAsk: 1,
      gain: 4,
    });
    expect((await json('risk', 1, ...stored, '--rate', 0.5)).refusals).toMatchObject([
      { id: 'b4' },
    ]);
    await json('export', 1, ...stored, '--out', path('calls.csv'));
    expect(readFileSync(path('calls.csv'), 'utf8')).toMatch(/^a5,.*opted out/m);
    const { stderr } = await holdfast('export', 1, ...stored, '--out', path('calls.txt'));
    expect(stderr).toContain('leaves out 1 member who is now on the do-not-contact list');
    expect(readFileSync(path('calls.txt'), 'utf8').trim()).toBe('b4');
    expect((await json('replace', 1, ...stored)).anchors).toEqual(['a4', 'b4']);
  });
});
