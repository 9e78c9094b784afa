/** One small club, written in ways that are easily read as another network. */
import { describe, expect, test } from 'vitest';
import { previewImport } from '../../../src-main/formats/preview';
import type { ImportOptions } from '../../../src-shared/imports';
import { compareIds } from '../../../src-shared/vertex-ids';
import { read } from '../../support/read-text';
import { scratch } from '../../support/scratch';

const TIES = [[0, 1], [0, 2], [1, 2], [3, 0], [3, 1], [2, 4], [4, 5], [5, 0], [5, 6], [6, 3], [1, 6]]; // prettier-ignore
const NAMES = ['ivy', 'jon', 'kai', 'lea', 'max', 'noa', 'oli'];
const FULL_NAMES = [
  'Ivy Ash',
  'Jon Bay',
  'Kai Cox',
  'Lea Dunn',
  'Max Eddy',
  'Noa Finn',
  'Oli Gray',
];
const NUMBERS = ['204', '311', '87', '450', '129', '333', '902'];
const SMALL = ['1', '2', '3', '4', '5', '6', '7'];

type Line = (a: string, b: string, row: number) => string;
interface Written {
  text: string;
  ids: string[];
}

function club(top: string, line: Line, ids = NAMES, bottom = ''): Written {
  const rows = TIES.map(([a, b], row) => line(ids[a], ids[b], row));
  return { text: `${[top, ...rows, bottom].filter(Boolean).join('\n')}\n`, ids };
}

/** A line, or several, for each member with those whom their ties lead to. */
function byMember(
  top: string,
  line: (id: string, others: string[], at: number) => string,
  ids = NAMES,
) {
  const others = (member: number) => TIES.filter(([a]) => a === member).map(([, b]) => ids[b]);
  const rows = ids.map((id, at) => line(id, others(at), at));
  return { text: `${[top, ...rows].filter(Boolean).join('\n')}\n`, ids };
}

function matrix(
  top: string,
  row: (id: string, cells: number[]) => string,
  ids: string[],
  bottom = '',
) {
  const isTie = (a: number, b: number) => TIES.some((tie) => tie.includes(a) && tie.includes(b));
  const cells = (a: number) => ids.map((_, b) => Number(a !== b && isTie(a, b)));
  return { text: [top, ...ids.map((id, a) => row(id, cells(a))), bottom].join('\n'), ids };
}

const edgesOfClub = (ids: string[]) =>
  TIES.map((tie) =>
    tie
      .map((end) => ids[end])
      .sort(compareIds)
      .join('|'),
  ).sort();
const pair: Line = (a, b) => `${a},${b}`;
const spaced: Line = (a, b) => `${a} ${b}`;
const day = (row: number) => `2025-03-${10 + row}`;
const ends = (end: number, ids: string[]) => TIES.map((tie) => ids[tie[end]]);
const raw = (text: string, ids = NAMES) => ({ text, ids });
const nominations = (others: string[], count: number) =>
  Array.from({ length: count }, (_, at) => others[at] ?? '').join();

const READ_AT_ONCE: Record<string, Written> = {
  'from and to that are dates': club('coach,pupil,from,to', (a, b, r) => `${a},${b},${day(r)},${day(r + 3)}`),
  'from and to that are years': club('from,to,person,partner', (a, b, r) => `${2001 + r},${2003 + r},${a},${b}`),
  'start and end that are clock times': club('start,end,caller_no,callee_no', (a, b, r) => `9:${10 + r},9:${30 + r},${a},${b}`, NUMBERS),
  'start and end that are Unix times': club('start,end,host,guest', (a, b, r) => `${1700000000 + 60 * r},${1700000060 + 60 * r},${a},${b}`),
  'start and end that are seconds': club('actor,start,end,partner', (a, b, r) => `${a},${20 * r},${20 * r + 20},${b}`),
  'a source that is a channel': club('source,user,friend', (a, b, r) => `${['web', 'app'][r % 2]},${a},${b}`),
  'R’s column names': club('V1,V2', pair),
  'a Markdown code block': club('```csv\nsource,target', pair, NAMES, '```'),
  'a date first': club('', (a, b, r) => `${day(r)},${a},${b}`),
  'a date between the ends': club('who,when,whom', (a, b, r) => `${a},${day(r)},${b}`),
  'a flag first': club('active,left,right', (a, b) => `true,${a},${b}`),
  'a row counter before names': club('', (a, b, r) => `${r + 1},${a},${b}`),
  'a row counter before numbers': club('', (a, b, r) => `${r + 1},${a},${b}`, NUMBERS),
  'a row counter that starts late': club('', (a, b, r) => `${r + 5001}\t${a}\t${b}`, NUMBERS),
  'the id of a post before its people': club('post_id,topic_id,user_id,reply_to_user_id', (a, b, r) => `${7000 + r},${50 + (r % 3)},${a},${b}`, NUMBERS),
  'an id of the row before its people': club('id,referrer_id,referred_id', (a, b, r) => `${r + 1},${a},${b}`, SMALL),
  'names beside the ids': club('user_id,user_name,friend_id,friend_name', (a, b) => `${a},${NAMES[NUMBERS.indexOf(a)]},${b},${NAMES[NUMBERS.indexOf(b)]}`, NUMBERS),
  'a matrix of members called node1 and node2': matrix(`,${SMALL.map((id) => `node${id}`).join()}`, (id, cells) => [id, ...cells].join(), SMALL.map((id) => `node${id}`)),
  'a pivot table with totals': matrix(`Row Labels,${NAMES.join()},Grand Total`, (id, cells) => [id, ...cells.map((cell) => cell || ''), cells.filter(Boolean).length].join(), NAMES, 'Grand Total,4,4,3,3,2,3,3,22'),
  'a pivot table under its title': matrix(`Count of id,Column Labels,,,,,,,\nRow Labels,${NAMES.join()},Grand Total`, (id, cells) => [id, ...cells.map((cell) => cell || ''), cells.filter(Boolean).length].join(), NAMES, 'Grand Total,4,4,3,3,2,3,3,22'),
  'a crosstab with margins': matrix(`ego,${NAMES.join()},All`, (id, cells) => [id, ...cells, cells.filter(Boolean).length].join(), NAMES, 'All,4,4,3,3,2,3,3,22'),
  'a table with sums, as R adds them': matrix(`"",${NUMBERS.join()},Sum`, (id, cells) => [id, ...cells, cells.filter(Boolean).length].join(), NUMBERS, 'Sum,4,4,3,3,2,3,3,22'),
  'a row of totals': club('source,target,weight', (a, b) => `${a},${b},2`, NAMES, 'Total,,22'),
  psql: club(' src | dst \n-----+-----', (a, b) => ` ${a} | ${b}`, NAMES, '(11 rows)\n'),
  'psql with a third column': club(' a | b | n\n---+---+---', (a, b) => ` ${a} | ${b} | 5`, NUMBERS, '(11 rows)\n'),
  'a box around whole names': club('+---+---+\n| source | target |\n+---+---+', (a, b) => `| ${a} | ${b} |`, FULL_NAMES, '+---+---+'),
  'row numbers under #': club('#,Member,Friend', (a, b, r) => `${r + 1},${a},${b}`, SMALL),
  'MySQL’s box': club('+-----+-----+\n| src | dst |\n+-----+-----+', (a, b) => `| ${a} | ${b} |`, NUMBERS, '+-----+-----+\n11 rows in set (0.00 sec)'),
  'SQLite’s box': club('┌─────┬─────┐\n│ src │ dst │\n├─────┼─────┤', (a, b) => `│ ${a} │ ${b} │`, NAMES, '└─────┴─────┘'),
  'SQL*Plus': club('   USER_ID  FRIEND_ID\n---------- ----------', (a, b) => `       ${a}        ${b}`, NUMBERS, '\n11 rows selected.'),
  sqlcmd: club('user_id;friend_id\n-------;---------', (a, b) => `${a};${b}`, NUMBERS, '\n(11 rows affected)'),
  Markdown: club('| source | target |\n|:---|:---|', (a, b) => `| ${a} | ${b} |`),
  'a report’s footer': club('Member,Referred by', pair, FULL_NAMES, '\n"Referrals, all regions",\nGenerated By: Pat 3/3/2025 9:00,\nConfidential Information - Do Not Distribute,'),
  'a survey': byMember('student,nom1,nom2', (id, others) => `${id},${nominations(others, 2)}`, NUMBERS),
  'a survey with other answers': byMember('Timestamp,Your name,Age,Friend 1,Friend 2,Friend 3', (id, others, at) => `${day(at)},${id},${20 + at},${nominations(others, 3)}`, FULL_NAMES),
  'a survey with numbered questions': byMember('Respondent,Q4_1,Q4_2', (id, others) => `${id},${nominations(others, 2)}`),
  'a multi-line adjacency list': byMember('', (id, others) => [`${id} ${others.length}`, ...others.map((other) => `${other} {'weight': 2}`)].join('\n'), SMALL),
  'Kumu’s JSON': raw(JSON.stringify({ elements: NAMES.map((label) => ({ label })), connections: TIES.map(([a, b]) => ({ from: NAMES[a], to: NAMES[b] })) })),
  'Kumu’s project file': raw(JSON.stringify({ version: 1, elements: NAMES.map((_id) => ({ _id, attributes: { label: _id.toUpperCase() } })), connections: TIES.map(([a, b], r) => ({ _id: `conn-${r}`, from: NAMES[a], to: NAMES[b] })) })),
  'TGF without labels': club(`${SMALL.join('\n')}\n#`, spaced, SMALL),
  'TGF with labelled edges': club(`${SMALL.map((id, at) => `${id} ${FULL_NAMES[at]}`).join('\n')}\n#`, (a, b) => `${a} ${b} knows well`, SMALL),
  'METIS with weights': raw('% club\n7 11 001\n2 1 3 1 4 1 6 1\n1 1 3 1 4 1 7 1\n1 1 2 1 5 1\n1 1 2 1 7 1\n3 1 6 1\n1 1 5 1 7 1\n2 1 4 1 6 1\n', SMALL),
  'LGL with weights': byMember('', (id, others) => [`# ${id}`, ...others.map((other) => `${other} 0.5`)].join('\n')),
  'ids that are tuples': club('', (a, b) => `${a} ${b} {}`, SMALL.map((id) => `(${id}, 0)`)),
  'a printed list of tuples': raw(`[${TIES.map(([a, b]) => `(${a + 1}, ${b + 1})`).join(', ')}]`, SMALL),
  'a printed pair on each line': club('', (a, b) => `[${a}, ${b}]`, NUMBERS),
  'two rows': raw(`${ends(0, SMALL).join(' ')}\n${ends(1, SMALL).join(' ')}\n`, SMALL),
  'two rows in JSON': raw(JSON.stringify([0, 1].map((end) => ends(end, SMALL).map(Number))), SMALL),
  'two named rows': raw(`source,${ends(0, NAMES).join()}\ntarget,${ends(1, NAMES).join()}\n`),
  'names with spaces, from NetworkX': club('', (a, b) => `${a} ${b} {}`, FULL_NAMES),
  'Neo4j’s whole database': club(`"_id","_labels","name","_start","_end","_type"\n${SMALL.map((id, at) => `"${id}",":Person","${NAMES[at]}",,,`).join('\n')}`, (a, b) => `,,,"${a}","${b}","KNOWS"`, SMALL),
  'Neo4j’s quotes in quotes': club('a.name,b.name', (a, b) => `"""${a}""","""${b}"""`),
  'Pajek’s relation numbers': club('*Vertices 7\n*Arcs :1 "likes"\n*Arcs :2 "helps"\n*Arcs', (a, b, r) => `${1 + (r % 2)}: ${a} ${b} 1`, SMALL),
  '\\N for nobody': club('source\ttarget', (a, b) => `${a}\t${b}`, NAMES, 'ivy\t\\N\nmax\t\\N'),
  '#N/A for nobody': club('source,target', pair, NAMES, '#N/A,ivy\nmax,#N/A'),
  'NULL among numbers': club('id,manager_id', pair, NUMBERS, '87,NULL\n129,NULL'),
  'NA among numbers': club('', spaced, NUMBERS, '87 NA\n129 NA'),
  'Python’s lists in cells': byMember('user,mentions', (id, others) => `${id},"[${others.map((other) => `'${other}'`).join(', ')}]"`),
  'PostgreSQL’s arrays in cells': byMember('id,friend_ids', (id, others) => `${id},"{${others.join()}}"`, NUMBERS),
}; // prettier-ignore

test.each(Object.entries(READ_AT_ONCE))('reads %s', async (_, { text, ids }) => {
  const found = await read(text);
  expect(found.edges.sort()).toEqual(edgesOfClub(ids));
  expect(found).toMatchObject({ vertices: ids.length, warnings: [] });
});

const capitalized = (id: string) => id[0].toUpperCase() + id.slice(1);

const NEED_AN_OPTION: Record<string, [Written, flag: string]> = {
  'a flag that may deny the tie': [club('ego,alter,knows', (a, b) => `${a},${b},1`, NAMES, 'ivy,max,0\nkai,oli,0'), "--where 'knows = 1'"],
  'a flag in words': [club('from,to,accepted', (a, b) => `${a},${b},yes`, NAMES, 'ivy,max,no'), "--where 'accepted = yes'"],
  'a flag without a header': [club('', (a, b) => `${a} ${b} 1`, NUMBERS, '204 129 0\n87 902 0'), "--where '3 = 1'"],
  'ratings below zero': [club('rater,rated,rating', (a, b, r) => `${a},${b},${r + 1}`, NAMES, 'ivy,max,-10'), "--where 'rating > 0'"],
  'a data frame’s column numbers': [club('0,1', pair, NUMBERS), '--header'],
  'column numbers above names': [club('0\t1\t2', (a, b) => `${a}\t${b}\t5`, NUMBERS), '--header'],
  'a first line of counts': [club('7 11', spaced, SMALL), '--header'],
  'counts above weights': [club('7 7 11', (a, b) => `${a} ${b} 3`, SMALL), '--header'],
  'NA among names': [club('from,to', pair, NAMES, 'ivy,NA\nmax,NA'), '--missing NA'],
  'None among names': [club('user,invited_by', pair, NAMES, 'ivy,None'), '--missing None'],
  'ids between bars': [byMember('From,To', (id, others) => `${id},${others.join(' | ')}`), "--split '|'"],
  'ids between semicolons': [byMember('sender,recipients', (id, others) => `${id},${others.join('; ')}`, NAMES.map((id) => `${id}@example.org`)), "--split ';'"],
  'ids between commas': [byMember('source\ttarget', (id, others) => `${id}\t${others.join(',')}`), "--split ','"],
  'ids between spaces': [byMember('source,target', (id, others) => `${id},${others.join(' ')}`, NUMBERS), '--split space'],
  'another letter case': [club('source,target', (a, b, r) => `${a},${r === 0 ? capitalized(b) : b}`), '--merge-alike'],
  'a zero-width space': [club('source,target', (a, b, r) => `${a},${b}${r % 2 ? '\u200b' : ''}`), '--merge-alike'],
  'another Unicode form': [club('source,target', (a, b) => `${a},${b.normalize('NFD')}`, NAMES.map((id) => `${id}é`)), '--merge-alike'],
  'a trailing .0': [club('source,target', (a, b) => `${a},${b}.0`, NUMBERS), '--merge-alike'],
  'small times before small ids': [club('', (a, b, r) => `${20 * (1 + (r >> 1))} ${a} ${b}`, SMALL), '--source-column 2 --target-column 3'],
  'a source and a target that are languages': [club('source_lang,target_lang,translator,reviewer', (a, b, r) => `${['en', 'de'][r % 2]},${['fr', 'es', 'it'][r % 3]},${a},${b}`), '--source-column translator'],
  'from and to that are stages': [club('from_stage,to_stage,owner,helper', (a, b, r) => `${['new', 'won'][r % 2]},${['won', 'new', 'lost'][r % 3]},${a},${b}`), '--source-column owner'],
  'two pairs of ends': [club('sender,recipient,from,to', (a, b, r) => `${a},${b},p${r % 5},p${(r + 1) % 5}`), '--source-column sender --target-column recipient'],
}; // prettier-ignore

test.each(Object.entries(NEED_AN_OPTION))(
  'names the option for %s, and the preview offers it',
  async (_, [{ text, ids }, flag]) => {
    const preview = await previewImport(scratch().write('graph', text));
    const messages = preview.problem ? [preview.problem] : preview.warnings.map(({ text }) => text);
    expect(messages).toEqual([expect.stringContaining(flag)]);
    const cure = preview.readings.at(0) ?? preview.warnings[0].cure;
    const cured = await read(text, cure?.options);
    expect(cured.edges.sort()).toEqual(edgesOfClub(ids));
    expect(cured).toMatchObject({ vertices: ids.length, warnings: [] });
  },
);

test.each<[string, string, RegExp]>([
  ['graph6', '>>graph6<<FhEHG\n', /graph6/],
  ['graph6 without its mark', 'FhEHG\n', /graph6/],
  ['CX', '[{"numberVerification":[{"longNumber":281474976710655}]},{"nodes":[{"@id":1}]}]', /CX/],
  ['CX2', '[{"CXVersion":"2.0","hasFragments":false},{"nodes":[{"id":1}]}]', /CX/],
  ['names of uneven length', club('', spaced, FULL_NAMES.with(2, 'Kai van Cox').with(4, 'Max')).text, /names with spaces/],
  ['tuples cut at their commas', club('', (a, b) => `(${a},0),(${b},1),x`, SMALL).text, /brackets/],
  ['dates at one end', 'member,joined\nivy,2025-01-03\njon,2025-02-03\nkai,2025-02-09\n', /dates|table of members/],
  ['weights at one end', 'recipient,weight\nivy,1\njon,20\nivy,3\n', /amounts/],
  ['a table of members', 'id,name,plan,cost\n1,Ivy,gold,4\n2,Jon,free,1\n3,Kai,gold,2\n', /table of members.*--vertices/],
  ['a table of members by mail', 'email,first name,last name,city\na@x.org,Ivy,Ash,Rome\nb@x.org,Jon,Bay,Oslo\nc@x.org,Kai,Cox,Rome\n', /table of members/],
  ['a table of numbers about members', 'user_id,cost,value\n1,4,10\n2,1,30\n3,2,10\n4,3,20\n', /table of members/],
  ['Gephi’s table of nodes', 'Id,Label\n1,Ivy\n2,Jon\n3,Kai\n', /table of members/],
])('refuses %s by name, and suggests no format', async (_, text, cause) => {
  const { problem } = await previewImport(scratch().write('graph', text));
  expect(problem).toMatch(cause);
  expect(problem).not.toContain('--format');
}); // prettier-ignore

describe('a weight', () => {
  const weighted = (name: string, [yes, no]: string[], ids = NAMES) =>
    club(`source,target,${name}`, (a, b) => `${a},${b},${yes}`, ids, `${ids[0]},${ids[4]},${no}`);

  test.each([
    weighted('weight', ['3', '0']),
    weighted('Weight', ['0.5', '0.0'], NUMBERS),
    weighted('tie strength', ['TRUE', 'FALSE']),
    club('', (a, b) => `${a} ${b} {'weight': 2}`, NAMES, "ivy max {'weight': 0}"),
  ])('of 0 or false is no tie, unless it is kept: %#', async ({ text, ids }) => {
    const found = await read(text);
    expect(found.edges.sort()).toEqual(edgesOfClub(ids));
    expect(found.notes.join()).toContain('--keep-zero-weights');
    expect((await read(text, { keepZeroWeights: true })).edges).toHaveLength(TIES.length + 1);
  });

  test.each([NAMES, NUMBERS])('below 0 is no tie, unless it is kept: %s', async (...ids) => {
    const { text } = weighted('weight', ['3', '-1'], ids);
    const found = await read(text);
    expect(found.edges.sort()).toEqual(edgesOfClub(ids));
    expect(found.warnings).toEqual([expect.stringContaining('--keep-negative')]);
    expect((await read(text, { keepNegative: true })).edges).toHaveLength(TIES.length + 1);
  });

  test.each<[string, (weight: string) => string]>([
    [
      'GraphML',
      (w) =>
        `<graphml><key id="d0" for="edge" attr.name="weight"/><graph><edge source="a" target="b"><data key="d0"> ${w} </data></edge></graph></graphml>`,
    ],
    [
      'GEXF',
      (w) =>
        `<gexf><graph><edges><edge source="a" target="b" weight="${w}"/></edges></graph></gexf>`,
    ],
    ['GML', (w) => `graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 value ${w} ] ]`],
    ['JSON', (w) => `{"nodes": [], "links": [{"source": "a", "target": "b", "weight": ${w}}]}`],
    ['Pajek', (w) => `*Vertices 2\n*Edges\n1 2 ${w}\n`],
    ['tuples', (w) => `[('a', 'b', {'weight': ${w}})]`],
    ['a multi-line list', (w) => `a 1\nb {'weight': ${w}}\nb 0\n`],
  ])('of 0 or less on an edge that %s declares is a tie, with a warning', async (_, write) => {
    const [usual, zero, negative] = await Promise.all(
      ['2.5', '0.0', '-1'].map((weight) => read(write(weight))),
    );
    expect([usual, zero, negative].map(({ edges }) => edges.length)).toEqual([1, 1, 1]);
    expect(usual.warnings).toEqual([]);
    expect(zero.warnings).toEqual([expect.stringContaining('weight of 0')]);
    expect(negative.warnings).toEqual([expect.stringContaining('negative')]);
  });

  test('of 0 is found far down a file of numbers too', async () => {
    const rows = Array.from({ length: 50_000 }, (_, v) => `${v},${v + 1},${v === 49_000 ? 0 : 2}`);
    const found = await read(['source,target,weight', ...rows].join('\n'));
    expect(found.network.graph.edgeCount).toBe(49_999);
  });
});

test.each<[string, ImportOptions, string]>([
  ['from,to\nNA,US\nUS,ZA\nZA,NA\nUS,DE\n', {}, 'NA|US'],
  ['from,to\n1,2\n2,NULL\n3,1\n', { missing: [''] }, '2|NULL'],
  ['from,to\n"Ash, Ivy","Bay, Jon"\n"Bay, Jon","Cox, Kai"\n', {}, 'Ash, Ivy|Bay, Jon'],
  ['who,whom\nuser7,user1\nuser7,user2\nuser1,user2\n', {}, 'user1|user2'],
  ['from,to\nJon Bay,"Jon Bay, Jr."\nKai,Jon Bay\n', {}, 'Jon Bay|Kai'],
  ['from;to\n1.001;1.166\n1.001;1.241\n998;1.129\n', {}, '998|1.129'],
  ['0 1\n1 2\n2 0\n2 3\n', {}, '0|1'],
  ['from,to\nTotal,Shell\nShell,Eni\nEni,Total\nTotal,BP\n', {}, 'BP|Total'],
  ['id,manager_id,name\n2,1,Jon\n3,1,Kai\n4,2,Lea\n', {}, '2|4'],
])('an ordinary file is left alone: %j', async (text, options, edge) => {
  expect(await read(text, options)).toMatchObject({
    edges: expect.arrayContaining([edge]),
    warnings: [],
  });
});

test.each([
  'user_id,group_id\n1,1\n2,1\n3,1\n3,2\n4,2\n',
  'event,person\n1,1\n1,2\n1,3\n2,3\n2,4\n',
  'a,b\n1,chess\n2,chess\n3,chess\n3,golf\n4,golf\n1,chess\n',
])('members and groups are told apart: %j', async (text) => {
  const { warnings } = await previewImport(scratch().write('graph', text));
  expect(warnings).toMatchObject([{ text: expect.stringContaining('--groups') }]);
  expect((await read(text, warnings[0].cure?.options)).edges).toEqual(['1|2', '1|3', '2|3', '3|4']);
});
