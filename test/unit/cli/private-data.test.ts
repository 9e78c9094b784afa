/** What leaves a workspace, what an export may overwrite, and what deleting leaves behind. */
import { readdirSync, readFileSync, renameSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { audit } from '../../support/audit';
import { campaignFiles } from '../../support/campaign-files';
import { expectRefusal, holdfast, json } from '../../support/cli';

const TABLE = `id,name,worth,illness,brought_by
a5,Annabel Oak,71,asthma,
b4,Boris Fir,72,gout,Annabel Oak
c1,Cyrus Elm,73,mumps,`;

async function solvedWithTable(...flags: string[]) {
  const files = campaignFiles();
  const table = files.write('people.csv', TABLE);
  await files.solve('--vertices', table, '--value', 'worth', '--default-value', 1, ...flags);
  async function exported(run: number, name: string, ...flags: string[]) {
    await json('export', run, ...files.stored, '--out', files.path(name), ...flags);
    return readFileSync(files.path(name), 'utf8');
  }
  return { ...files, table, exported };
}

describe('the columns of an export', () => {
  test.each(['report.html', 'graph.gexf', 'graph.graphml'])(
    '%s has the label and those that the run used, or the chosen ones',
    async (name) => {
      const { exported } = await solvedWithTable();
      const usual = await exported(1, name);
      expect(usual).toMatch(/Annabel Oak[^]*[">]71["<]/);
      expect(usual).not.toMatch(/illness|asthma|gout|mumps/);
      expect(await exported(1, name, '--columns', 'illness')).toContain('asthma');
    },
  );

  test('a call list has them all, or the chosen ones, which must be there', async () => {
    const { exported, stored, path } = await solvedWithTable();
    expect(await exported(1, 'calls.csv')).toMatch(/Annabel Oak.*asthma/);
    expect(await exported(1, 'calls.csv', '--columns', 'id,name')).not.toContain('asthma');
    const misspelt = ['--out', path('calls.csv'), '--columns', 'ilness'];
    expectRefusal(await holdfast('export', 1, ...stored, ...misspelt), /no column "ilness"/);
  });

  test("are never those of another run's table", async () => {
    const { solve, write, exported, answer, stored } = await solvedWithTable();
    await solve();
    await solve('--vertices', write('debts.csv', 'id,debt\na5,overdue\nb4,overdue'));
    await answer(2, 'declined', 'b4');
    await json('replace', 2, ...stored);
    expect(await exported(1, 'calls.csv')).not.toContain('overdue');
    expect(await exported(3, 'calls.csv')).not.toContain('asthma');
    for (const run of [2, 4])
      expect(await exported(run, 'calls.csv')).not.toMatch(/asthma|overdue/);
  });
});

test('no export overwrites a file that the workspace has read, or a renamed member table', async () => {
  const { solve, answer, list, path, table, network, stored, exported } = await solvedWithTable();
  const optOuts = list('d2');
  await solve('--exclude', optOuts);
  await answer(1, 'declined', 'b4');
  const refuses = async (...command: (string | number)[]) =>
    expectRefusal(await holdfast(...command, ...stored), /would overwrite/);
  for (const input of [table, optOuts, network, path('list-2.txt')])
    await refuses('export', 1, '--out', input);
  await refuses('replace', 1, '--out', table);
  await refuses('solve', network, '--budget', 1, '--out', optOuts);
  renameSync(table, path('renamed.csv'));
  await refuses('export', 1, '--out', path('renamed.csv'));
  await refuses('solve', network, '--budget', 1, '--out', path('renamed.csv'));
  expect(readFileSync(path('renamed.csv'), 'utf8')).toBe(TABLE);
  expect(await exported(1, 'calls.csv')).toBe(await exported(1, 'calls.csv'));
});

describe('delete', () => {
  test('a member loses their name, cells and answers, in every graph, and is never asked', async () => {
    const { answer, solve, write, ties, stored, workspace, table, folder } =
      await solvedWithTable();
    await json('update', 1, write('may.csv', `${ties}\nd2,d3`), ...stored);
    await answer(1, 'accepted', 'a5', 'b4');
    expect(readFileSync(workspace, 'latin1')).toMatch(/Annabel[^]*asthma/);

    expect(await json('delete', '--member', 'a5', ...stored)).toMatchObject({ backups: [] });
    const bytes = readFileSync(workspace, 'latin1');
    expect(bytes).not.toMatch(/Annabel|asthma/);
    expect(bytes).toMatch(/Boris[^]*gout/);
    expect(readdirSync(folder).filter((name) => name.includes('holdfast'))).toEqual(['w.holdfast']);
    expect((await json('show', 1, ...stored)).answerHistory).toMatchObject([{ id: 'b4' }]);
    expect(audit(workspace)).toHaveLength(1);
    expect((await solve('--vertices', table, '--ask-declined')).anchors).toEqual(['a4', 'b4']);
  });

  test('a run takes along a table that only it had, and a graph all of them', async () => {
    const { stored, workspace, solve, write } = await solvedWithTable();
    await solve('--vertices', write('later.csv', 'id,illness\na5,measles'));
    await json('delete', '--run', 1, ...stored);
    expect(readFileSync(workspace, 'latin1').match(/asthma|measles/g)).toEqual(['measles']);
    expect(await json('runs', ...stored)).toMatchObject([{ run: 2 }]);
    await json('delete', '--graph', 1, ...stored);
    expect(readFileSync(workspace, 'latin1').match(/Annabel|measles/g)).toBeNull();
    expect(await json('graphs', ...stored)).toEqual([]);
  });

  test('names the backups that still hold the data, and no other', async () => {
    const { write, solve, stored, workspace } = campaignFiles();
    const released = new URL('../../fixtures/compatibility/format-6.holdfast', import.meta.url);
    write('w.holdfast', readFileSync(released));
    const { run } = await solve();
    expect((await json('delete', '--run', run, ...stored)).backups).toEqual([]);
    expect((await json('delete', '--member', 'a5', ...stored)).backups).toEqual([]);
    const backups = [`${workspace}.v6.backup`];
    expect(await json('delete', '--run', 1, ...stored)).toMatchObject({ backups });
    const { stdout } = await holdfast('delete', '--member', '0112', ...stored);
    expect(stdout).toContain(`This backup still holds the data: ${backups[0]}`);
  });

  test('refuses what is not there', async () => {
    const { stored } = await solvedWithTable();
    expectRefusal(await holdfast('delete', ...stored), /--graph, --run or --member/);
    expectRefusal(await holdfast('delete', '--member', 'zed', ...stored), /Nobody.*"zed"/);
    expectRefusal(await holdfast('delete', '--run', 9, ...stored), /run 9/i);
  });
});
