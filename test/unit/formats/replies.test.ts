import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { previewImport } from '../../../src-main/formats/preview';
import { idOf } from '../../../src-shared/network';
import { CONVERSATION, EXPORTS, PEOPLE, SECRET, TIES } from '../../support/community-exports';
import { parquetOf } from '../../support/graph-writers';
import { forAll, range } from '../../support/graphs';
import { read, readPaths, zipOf } from '../../support/read-text';
import { scratch } from '../../support/scratch';

type Found = Awaited<ReturnType<typeof read>>;

function byName({ network, columns, edges }: Found) {
  const ids = range(network.ids.length).map((vertex) => idOf(network.ids, vertex));
  const names = columns[network.labelColumn ?? ''] ?? ids;
  const ties = edges.map((edge) =>
    edge
      .split('|')
      .map((id) => names[ids.indexOf(id)])
      .sort()
      .join('|'),
  );
  return { names: names.toSorted(), ties: ties.sort() };
}

describe.each(Object.entries(EXPORTS))('an export of %s', (_, write) => {
  const files = write(CONVERSATION);

  test('opens with no option as a folder and as a zip, with names, and without its bot', async () => {
    for (const found of [
      await readPaths(scratch().writeAll('export', files)),
      await read(zipOf(files)),
    ]) {
      expect(byName(found)).toEqual({ names: PEOPLE, ties: TIES });
      expect(JSON.stringify([found.columns, found.notes, found.skipped])).not.toContain(SECRET);
    }
  });

  test('has its time column found, and a reply may have its parent before the span', async () => {
    const found = await read(zipOf(files), { since: '2026-04' });
    expect(byName(found).ties).toEqual(['Ivy|Lea', 'Jon|Lea']);
    expect(found.recipe.timeColumn).toBe(found.timeColumn);
    expect(found.rows).toMatchObject({ kept: 2, firstDay: '2026-04-10' });
    const { likelyTimeColumn } = await previewImport(scratch().write('export', zipOf(files)));
    expect(likelyTimeColumn).toBe(found.timeColumn);
  });

  test('blames an empty span, and not the rows that are no messages', () =>
    expect(read(zipOf(files), { until: '2001' })).rejects.toThrow('No row lies in the span'));

  test('keeps its bot on request', async () => {
    expect(await read(zipOf(files), { keepBots: true })).toMatchObject({
      vertices: 6,
      network: { graph: { edgeCount: 7 } },
    });
  });
});

const CONTAINERS: ((rows: Record<string, string>[]) => string | Buffer)[] = [
  (rows) => [Object.keys(rows[0]), ...rows.map(Object.values)].join('\n'),
  (rows) => JSON.stringify(rows),
  (rows) => JSON.stringify({ page: 1, results: rows }, null, 2),
  (rows) => rows.map((row) => JSON.stringify(row)).join('\n'),
  (rows) =>
    `<export><made>today</made><posts>${rows
      .map(
        (row) =>
          `<row>${Object.entries(row)
            .map(([name, cell]) => `<${name}>${cell}</${name}>`)
            .join('')}</row>`,
      )
      .join('')}</posts></export>`,
  (rows) =>
    parquetOf(
      Object.fromEntries(Object.keys(rows[0]).map((name) => [name, rows.map((row) => row[name])])),
      { rowGroupSize: 7 },
    ),
];

test('in any container and any order, a recipe ties whom a plain lookup of the parents does', () => {
  const DELETED = 6;
  const message = fc.record({
    author: fc.nat(DELETED),
    parent: fc.nat(35),
    month: fc.integer({ min: 1, max: 3 }),
    words: fc.nat(4),
  });
  const cases = fc.record({
    messages: fc.array(message, { minLength: 2, maxLength: 30, size: 'max' }),
    write: fc.constantFrom(...CONTAINERS),
    mutual: fc.boolean(),
    minStrength: fc.integer({ min: 1, max: 3 }),
  });
  return forAll(
    cases,
    async ({ messages, write, mutual, minStrength }) => {
      const arcs = messages.flatMap(({ author, parent, month, words }, id) => {
        const other = parent === id ? undefined : messages.at(parent)?.author;
        return month < 2 || other === undefined || [author, other].includes(DELETED)
          ? []
          : { author, other, words };
      });
      const isTie = ({ author, other }: (typeof arcs)[number]) => {
        const ways = [
          [author, other],
          [other, author],
        ].map(([a, b]) => arcs.filter((arc) => arc.author === a && arc.other === b));
        const strength = ways.flat().reduce((sum, { words }) => sum + words, 0);
        return (
          author !== other &&
          strength >= minStrength &&
          (!mutual || ways.every((way) => way.length > 0))
        );
      };
      const ties = arcs
        .filter(isTie)
        .map(({ author, other }) => [`u${author}`, `u${other}`].sort().join('|'));
      const rows = messages.map(({ author, parent, month, words }, id) => ({
        post_id: `p${id}`,
        parent_post_id: parent > 32 ? '' : `p${parent}`,
        author: author === DELETED ? '[deleted]' : `u${author}`,
        day: `2026-0${month}-15`,
        words: String(words),
      }));
      const reading = read(write(rows), {
        timeColumn: 'day',
        since: '2026-02',
        weightColumn: 'words',
        mutual,
        minStrength,
      });
      if (ties.length === 0) await expect(reading).rejects.toThrow(`Kept 0 of ${rows.length} rows`);
      else
        expect(await reading).toMatchObject({
          edges: [...new Set(ties)].sort(),
          rows: { total: rows.length, kept: ties.length },
        });
    },
    150,
  );
});

test.each([
  [
    'parents that a data frame has made floats',
    'id,parent_id,author\n1,,ivy\n2,1.0,jon\n3,NULL,kai\n',
  ],
  [
    'the kinds that Reddit puts before a parent',
    'comment_id,comment_parent_id,comment_author\nab,t3_cd,ivy\ncd,t1_ab,jon\nef,t3_ab,kai\n',
  ],
  [
    'a parent whose author is named',
    'id,in_reply_to_status_id,in_reply_to_user_id,user_id,text\n2,1,ivy,jon,hi\n3,,,kai,ho\n',
  ],
  [
    'a header that comes again',
    'id,parent_id,author\n1,,ivy\n3,,kai\nid,parent_id,author\n2,1,jon\n',
  ],
  [
    'posts that each thread numbers anew',
    'thread_id,post_no,author,reply_to\n1,1,ivy,\n2,1,kai,\n1,2,jon,1\n',
  ],
  [
    'guests who share the id 0',
    'comment_ID,comment_author,comment_parent,user_id\n1,ivy,0,0\n2,jon,1,0\n3,kai,0,7\n',
  ],
  [
    'kinds of post that are floats',
    'Id,PostTypeId,ParentId,OwnerUserId\n1.0,1.0,,ivy\n2.0,2.0,1.0,jon\n3.0,1.0,,kai\n',
  ],
  ['a row of units', 'id,parent_id,author,score\n,,,-\n1,0,ivy,1\n2,1,jon,1\n3,0,kai,1\n'],
  [
    'columns and rows',
    '{"columns":["id","parent_id","author"],"rows":[[1,null,"ivy"],[2,1,"jon"],[3,null,"kai"]]}',
  ],
])('replies are read with %s', async (_, text) => {
  expect(await read(text)).toMatchObject({ edges: ['ivy|jon'], vertices: 3 });
});

test('columns of any name can be given, even a parent that the first records lack', async () => {
  const posts = range(1500).map((at) => JSON.stringify({ nr: at, wer: { kurz: 'ivy' } }));
  const text = [...posts, '{"nr": 2000, "wer": {"kurz": "jon"}, "auf": 7}'].join('\n');
  const options = { authorColumn: 'wer.kurz', messageColumn: 'nr', parentColumn: 'auf' };
  expect((await read(text, options)).edges).toEqual(['ivy|jon']);
  await expect(read(text, { authorColumn: 'wer.kurz' })).rejects.toThrow('need all of');
  await expect(read(text, { ...options, groups: true })).rejects.toThrow('no other way');
});

test('an id, a parent and a user could be replies or a tree', async () => {
  const text = 'id,parent_id,user_id\n1,,50\n2,1,60\n3,2,70\n';
  const { readings } = await previewImport(scratch().write('rows', text));
  expect(readings.map(({ edges }) => edges)).toEqual([
    [
      ['60', '50'],
      ['70', '60'],
    ],
    [
      ['2', '1'],
      ['3', '2'],
    ],
  ]);
  expect((await read('id,parent_id\n2,1\n3,2\n')).edges).toEqual(['1|2', '2|3']);
});

test.each([
  [
    'a sender and a recipient',
    'id,reply_to_id,sender,recipient\n1,,a,b\n2,1,b,c\n',
    ['a|b', 'b|c'],
  ],
  [
    'members and their parents',
    'id,parent_id,title\n1,,chief\n2,1,cook\n3,1,cook\n',
    ['1|2', '1|3'],
  ],
])('%s are pairs, and no replies', async (_, text, edges) => {
  expect((await read(text)).edges).toEqual(edges);
});

test('a parent with no telling name is found by its cells, and asked about', async () => {
  const rows = ['11,,ivy', '12,11,jon', '13,12,kai', '14,13,ivy', '15,,lea', '16,15,jon'];
  const text = ['post_id,auf,author', ...rows].join('\n');
  const { readings } = await previewImport(scratch().write('rows', text));
  const { edges } = await read(text, readings[0].options);
  expect(edges).toEqual(['ivy|jon', 'ivy|kai', 'jon|kai', 'jon|lea']);
});

test.each([
  ['id,parent_id,author\n1,,ivy\n2,9,jon\n', /No message replies/],
  ['id,parent_id,author\n1,,ivy\n1,,kai\n2,1,jon\n', /"1" has several authors/],
  ['post_id,parent_post_id,day\n2,1,x\n3,2,y\n', /--author-column/],
])('%j is refused', (text, cause) => expect(read(text)).rejects.toThrow(cause));

test('a known export can still be read by group', async () => {
  const options = { groups: true, sourceColumn: 'author', targetColumn: 'subreddit' };
  const { 'garden_comments.ndjson': comments } = EXPORTS.Reddit(CONVERSATION);
  expect(await read(comments, options)).toMatchObject({
    vertices: 4,
    network: { graph: { edgeCount: 6 } },
  });
});

test('a mail replies to the message that both of its headers name', async () => {
  const mail = (from: string, headers: string) =>
    `From x Mon Jan  5 10:00:00 2026\nFrom: ${from}@x.org\n${headers}\n\nHi\n\n`;
  const reply = "In-Reply-To: <ivy@x.org>'s message of Monday <1@x>\nReferences: <1@x>";
  const text = mail('ivy', 'Message-ID: <1@x>') + mail('jon', reply);
  expect((await read(text)).edges).toEqual(['ivy@x.org|jon@x.org']);
});

test('a bot that opened an issue is no member', async () => {
  const comment = (id: number, type: string) => ({
    type: 'IssueCommentEvent',
    actor: { id: 1, login: 'ivy' },
    payload: { action: 'created', issue: { user: { id, login: `user${id}`, type } } },
  });
  expect((await read(JSON.stringify([comment(2, 'User'), comment(3, 'Bot')]))).edges).toEqual([
    '1|2',
  ]);
});

test('the date of a mail is read as any other time is', async () => {
  const archive = (date: string) =>
    `From ivy at x.org  Mon Mar  2 10:00:00 2026\nFrom: ivy@x.org\nMessage-ID: <1@x>\n\nHi\n\nFrom x Tue Mar 31 10:00:00 2026\nFrom: jon@x.org\nIn-Reply-To: <1@x>\nDate: ${date}\n\nHo\n`;
  const march = { until: '2026-03' };
  expect((await read(archive('Wed, 1 Apr 2026 00:30:00 BST'), march)).edges).toHaveLength(1);
  await expect(read(archive('Tue, 31 Mar 2026 10:00:00 IST'), march)).rejects.toThrow(
    'zone is unknown',
  );
});
