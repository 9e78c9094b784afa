/** A call list that comes back filled in, through the built command. */
import { stringify } from 'csv-stringify/sync';
import { expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { markIn } from '../../../src-main/campaign/lists/answer-words';
import { ANCHORS } from '../../support/chain-campaign';
import { expectRefusal, holdfast, json } from '../../support/cli';
import { solved } from '../../support/launched';

const [ANN, BOB, CY] = ANCHORS;

test.each([
  [
    'accepted',
    [
      'Yes',
      ' y ',
      'TRUE',
      '1',
      'ja',
      'Sí',
      'OK',
      'Accepted',
      'agreed',
      '✔️',
      'Yes!',
      'yes - from May',
    ],
  ],
  [
    'declined',
    [
      'No',
      'n',
      '0',
      'nein',
      'Declined',
      'No thanks',
      'no, moved away',
      'Not interested',
      'opted out',
      'Do not call',
      '❌',
    ],
  ],
  ['contacted', ['called', 'No answer', 'no reply yet', 'Voicemail', 'maybe', '?']],
  [null, ['', '  ', 'N/A', '-', 'not called yet']],
  [
    undefined,
    ['x', 'yes, but not now', 'yes/no', 'Called, not interested', 'no problem', '2', 'next week'],
  ],
])('%s is read from its usual spellings', (mark, cells) => {
  expect(cells.map(markIn)).toEqual(cells.map(() => mark));
});

test('the exported list is previewed and then recorded, as a CSV or a workbook', async () => {
  const { launch, callList, stored, write, path } = await solved();
  const { asked } = await launch();
  const filled = (await callList()).map((row, at) => ({
    ...row,
    answer: ['Yes', 'no', 'no answer'][at] ?? '',
  }));
  const csv = write('back.csv', stringify(filled.toReversed(), { header: true, delimiter: ';' }));
  const cells = [Object.keys(filled[0]), ...filled.map(Object.values)];
  await writeExcelFile(cells.map((row) => row.map((value) => ({ value })))).toFile(
    path('back.xlsx'),
  );

  const changes = ['accepted', 'declined', 'contacted'].map((now, at) => ({
    id: asked[at],
    label: `Dr ${asked[at]}`,
    was: 'to ask',
    now,
  }));
  const from = (file: string, ...flags: string[]) =>
    json('answer', 1, ...stored, '--from', file, ...flags);
  expect(await from(csv, '--dry-run')).toMatchObject({
    changes: changes.toReversed(),
    accepted: [],
    declined: [],
  });
  expect(await from(path('back.xlsx'))).toMatchObject({
    changes,
    accepted: [asked[0]],
    declined: [asked[1]],
    contacted: [asked[2]],
  });
  expect(await from(csv)).toMatchObject({ changes: [], unchanged: 3 });
  expect((await callList()).slice(0, 3).map(({ id, answer }) => [id, answer])).toEqual([
    [asked[0], 'accepted'],
    [asked[2], 'contacted'],
    [asked[3], ''],
  ]);
  expectRefusal(await holdfast('export', 1, ...stored, '--out', csv), /would overwrite/);
});

test('a doubt is refused with its cause, and nothing of the file is recorded', async () => {
  const { stored, write } = await solved();
  const from = (text: string, ...flags: string[]) =>
    holdfast('answer', 1, ...stored, '--from', write('back.csv', text), '--json', ...flags);
  expectRefusal(
    await from(`id,answer\n${ANN},yes\n${BOB},x`),
    /1 answer is unclear: "x" in line 3/,
  );
  expectRefusal(
    await from(`id,answer\n${ANN},yes\nstranger,no`),
    /fits no one member: "stranger" in line 3/,
  );
  expectRefusal(
    await from(`id,answer\n${ANN},yes\n${BOB},no\n${ANN},no`),
    /both a yes and a no, the second in line 4/,
  );
  expectRefusal(
    await from(`id,said\n${ANN},yes\n${BOB},no`),
    /No column is called "answer".*--answer-column/,
  );
  expect((await json('show', 1, ...stored)).answerHistory).toEqual([]);
  const byName = await from(`Name,said\nDr ${ANN},yes\nDr ${BOB},no`, '--answer-column', 'said');
  expect(JSON.parse(byName.stdout)).toMatchObject({ accepted: [ANN], declined: [BOB] });
});

test('an old copy of the list takes back no refusal, and a mere call undoes no answer', async () => {
  const { answer, stored, write } = await solved();
  await answer('accepted', [ANN]);
  await answer('declined', [ANN, BOB, CY]);
  const file = write('back.csv', `id,answer\n${ANN},accepted\n${BOB},called\n${CY},yes`);
  const { stdout, stderr } = await holdfast('answer', 1, ...stored, '--from', file, '--json');
  expect(JSON.parse(stdout)).toMatchObject({ accepted: [CY], declined: [ANN, BOB] });
  expect(stderr).toContain(`has declined since: Dr ${ANN}. The no stands.`);
  expect(await answer('contacted', [ANN])).toMatchObject({ contacted: [], declined: [ANN, BOB] });
});

test('a refusal from someone who is held out is kept for when the campaign is closed', async () => {
  const { launch, solve, stored, write } = await solved();
  const [id] = (await launch()).heldOut;
  const { stderr } = await holdfast(
    'answer',
    1,
    ...stored,
    '--from',
    write('back.csv', `id,answer\n${id},no`),
  );
  expect(stderr).toContain('should not have been asked');
  await json('close', 1, ...stored);
  expect((await solve()).anchors).not.toContain(id);
});
