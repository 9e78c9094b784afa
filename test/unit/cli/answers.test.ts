/** An answer belongs to the person, through the built command. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { campaignFiles } from '../../support/campaign-files';
import { expectRefusal, holdfast, json } from '../../support/cli';

test('a refusal holds for every kind of new run, which says so, unless --ask-declined', async () => {
  const { solve, answer, network, stored } = campaignFiles();
  await solve();
  await solve('--method', 'greedy', '--budget', 3);
  await answer(1, 'declined', 'a5');
  expect(await solve()).toMatchObject({ anchors: ['a4', 'b4'], barred: { declined: 1 } });
  expect((await json('replace', 2, ...stored)).anchors).toEqual(['a4', 'b4', 'c3']);
  const compare = ['compare', network, '--budget', 2, '--methods', 'greedy', ...stored];
  expect(await json(...compare)).toMatchObject([{ gain: 8 }]);
  expect(await json(...compare, '--ask-declined')).toMatchObject([{ gain: 9 }]);
  const { stdout } = await holdfast('solve', network, '--budget', 2, ...stored);
  expect(stdout).toContain('does not ask 1 member who declined');
});

test('a run that is told to ask again has the declined to ask, until they decline anew', async () => {
  const { solve, answer, path, stored } = campaignFiles();
  const listed = () => readFileSync(path('calls.txt'), 'utf8');
  await solve();
  await answer(1, 'declined', 'a5');
  await solve('--ask-declined', '--out', path('calls.txt'));
  expect(listed()).toBe('a5\nb4\n');
  await answer(2, 'declined', 'a5');
  await json('export', 2, ...stored, '--out', path('calls.txt'));
  expect(listed()).toBe('b4\n');
});

test('a list that none of the declined is on has nobody to replace', async () => {
  const { solve, answer, stored } = campaignFiles();
  await solve();
  await answer(1, 'declined', 'a5');
  await solve();
  expectRefusal(await holdfast('replace', 2, ...stored), /No anchor of run 2 has declined/);
});

test('a refusal holds on another graph, in another spelling, once its run and graph are deleted', async () => {
  const { solve, answer, write, ties, stored } = campaignFiles();
  await solve();
  await answer(1, 'declined', 'a5');
  await json('delete', '--run', 1, ...stored);
  await json('delete', '--graph', 1, ...stored);
  const may = write('may.csv', ties.replaceAll('a5', 'A5'));
  expect((await json('solve', may, '--budget', 2, ...stored)).anchors).toEqual(['a4', 'b4']);
});

test('a refusal follows the label where a file numbers its vertices anew', async () => {
  const { write, stored, answer } = campaignFiles();
  const solve = (labels: string) => {
    const vertices = [...labels].map((label, at) => `${at + 1} "${label}"`).join('\n');
    const pajek = `*Vertices 5\n${vertices}\n*Edges\n1 2\n2 3\n1 3\n3 4\n4 5\n`;
    return json(
      'solve',
      write(`${labels}.net`, pajek),
      '--budget',
      5,
      '--method',
      'degree',
      ...stored,
    );
  };
  await solve('abcde');
  await answer(1, 'declined', 'd');
  expect((await solve('abced')).anchors.toSorted()).toEqual(['1', '2', '3', '4']);
});

test('the last answer counts, whichever run it is recorded on, and the history keeps each', async () => {
  const { solve, answer, stored } = campaignFiles();
  await solve();
  await answer(1, 'accepted', 'b4');
  await answer(1, 'declined', 'a5');
  await json('replace', 1, ...stored);
  await answer(1, 'declined', 'b4');
  expect((await json('replace', 2, ...stored)).anchors).toEqual(['a4', 'b3']);
  await answer(2, 'undecided', 'a5');
  expect((await solve()).anchors).toEqual(['a5', 'b3']);
  const date = expect.stringMatching(/^\d{4}-\d\d-\d\dT/);
  expect((await json('show', 3, ...stored)).answerHistory).toEqual([
    { id: 'b4', answer: 'accepted', run: 1, date },
    { id: 'a5', answer: 'declined', run: 1, date },
    { id: 'b4', answer: 'declined', run: 1, date },
    { id: 'a5', answer: null, run: 2, date },
  ]);
});

test('repeated lists add up, and a plain list leaves out those who declined', async () => {
  const { solve, list, path, stored } = campaignFiles();
  await solve('--budget', 4);
  const replies = [
    ...['--declined', list('a5'), '--accepted', list('b4')],
    ...['--declined', list('C3'), '--accepted', list('d2')],
  ];
  expect(await json('answer', 1, ...stored, ...replies)).toMatchObject({
    accepted: ['b4', 'd2'],
    declined: ['a5', 'c3'],
  });
  const { stderr } = await holdfast('export', 1, ...stored, '--out', path('calls.txt'));
  expect(stderr).toContain('leaves out 2 members who declined');
  expect(readFileSync(path('calls.txt'), 'utf8').trim().split(/\s+/)).toEqual(['b4', 'd2']);
});

test("a stranger's refusal is recorded on request, and holds once they are a member", async () => {
  const { solve, list, write, ties, stored } = campaignFiles();
  await solve();
  const answer = ['answer', 1, ...stored, '--declined', list('b4', 'a6')];
  expectRefusal(await holdfast(...answer), /"a6".*--allow-unmatched/);
  await json(...answer, '--allow-unmatched');
  const may = write('may.csv', `${ties}\na5,a6`);
  expect((await json('solve', may, '--budget', 2, ...stored)).anchors).toEqual(['a5', 'b3']);
});

test('the next round drops an accepted anchor who has opted out, and keeps one who has only moved', async () => {
  const { solve, answer, write, ties, stored } = campaignFiles();
  const table = (rows: string) => ['--vertices', write('table.csv', `id,out\n${rows}`)];
  const filters = ['--exclude-where', 'out = yes', '--exclude-where', 'degree > 2'];
  await solve(...table('a5,no\nhub,yes'), ...filters);
  await answer(1, 'accepted', 'a5', 'b4');
  const may = write('may.csv', `${ties}\nb4,x\nb4,y`);
  await json('update', 1, may, ...stored, ...table('a5,yes\nhub,yes'));
  expect(await json('next-round', 1, ...stored)).toMatchObject({
    anchors: ['b4', 'a4'],
    barred: { optedOut: 2, noLongerKept: 1 },
  });
});
