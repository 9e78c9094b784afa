/** One small club, written in ways that are easily read as another network. */
import { describe, expect, test } from 'vitest';
import { withFlags } from '../../../src-main/cli/wording';
import { previewImport } from '../../../src-main/formats/preview';
import type { ImportOptions } from '../../../src-shared/imports';
import { compareIds } from '../../../src-shared/network';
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
const ADDRESSES = NAMES.map((id) => `${id}@example.org`);
const PHONES = NUMBERS.map((id) => `+447700900${id.padStart(3, '0')}`);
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
  'a flag that has nothing to do with ties': club('from,to,is_read', (a, b, r) => `${a},${b},${r % 2}`),
  'tickets that are pending': club('from,to,status', (a, b, r) => `${a},${b},${['open', 'pending'][r % 2]}`),
  'a header that comes again': club('member_id,contact_id', (a, b, r) => `${a},${b}${r === 4 ? '\nmember_id,contact_id' : ''}`, NUMBERS),
  'a header that comes again in capitals': club('member_id,contact_id', (a, b, r) => `${a},${b}${r === 4 ? '\nMEMBER_ID,CONTACT_ID' : ''}`, NUMBERS),
  'Outlook’s names beside its addresses': byMember('From: (Name),From: (Address),To: (Name),To: (Address),CC: (Name),CC: (Address)', (id, [to = '', cc = '']) => [id, to, cc].map((own) => `${own.slice(0, 3)},${own}`).join(), ADDRESSES),
  'to, cc and bcc': byMember('from,to,cc,bcc', (id, others) => `${id},${nominations(others, 3)}`, ADDRESSES),
  'names and addresses between commas': byMember('from\tto', (id, others) => `${id}\t${others.map((other) => `Ash, ${other[0]} <${other}>`).join(', ')}`, ADDRESSES),
  'a status after each recipient': byMember('sender_address\trecipient_status', (id, others) => `${id}\t${others.map((other) => `${other}##Receive, Deliver`).join(';')}`, ADDRESSES),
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
  expect(found.vertices).toBe(ids.length);
});

const capitalized = (id: string) => id[0].toUpperCase() + id.slice(1);

const NEED_AN_OPTION: Record<string, [Written, flag: string]> = {
  'a flag without a header': [club('', (a, b) => `${a} ${b} 1`, NUMBERS, '204 129 0\n87 902 0'), "--where '3 = 1'"],
  'a data frame’s column numbers': [club('0,1', pair, NUMBERS), '--header'],
  'column numbers above names': [club('0\t1\t2', (a, b) => `${a}\t${b}\t5`, NUMBERS), '--header'],
  'a first line of counts': [club('7 11', spaced, SMALL), '--header'],
  'counts above weights': [club('7 7 11', (a, b) => `${a} ${b} 3`, SMALL), '--header'],
  'ids between bars': [byMember('From,To', (id, others) => `${id},${others.join(' | ')}`), "--split '|'"],
  'ids between commas': [byMember('source\ttarget', (id, others) => `${id}\t${others.join(',')}`), "--split ','"],
  'ids between spaces': [byMember('source,target', (id, others) => `${id},${others.join(' ')}`, NUMBERS), '--split space'],
  'negative numbers without a header': [club('', (a, b) => `${a} ${b} 5`, NUMBERS, '204 129 -1'), "--where '3 > 0'"],
  'a score below zero': [club('from,to,score', (a, b) => `${a},${b},5`, NAMES, 'ivy,max,-1'), "--where 'score >= 0'"],
  'a task that is blocked': [club('from,to,status', (a, b) => `${a},${b},open`, NAMES, 'ivy,max,blocked'), "--where 'status != blocked'"],
  'NA at both ends': [club('from,to', pair, NAMES, 'ivy,NA\nNA,max'), '--missing NA'],
  'a placeholder that is the largest hub': [club('from,to', pair, NAMES, NAMES.map((id) => `${id},unknown`).join('\n')), '--missing unknown'],
  'a parent of 0': [club('member_id,referrer_id', pair, NUMBERS, NUMBERS.map((id) => `${id},0`).join('\n')), '--missing 0'],
  'a handle with and without its @': [club('source,target', (a, b, r) => `${a},${r === 0 ? '@' : ''}${b}`), '--merge-alike'],
  'another letter case': [club('source,target', (a, b, r) => `${a},${r === 0 ? capitalized(b) : b}`), '--merge-alike'],
  'small times before small ids': [club('', (a, b, r) => `${20 * (1 + (r >> 1))} ${a} ${b}`, SMALL), '--source-column 2 --target-column 3'],
  'a source and a target that are languages': [club('source_lang,target_lang,translator,reviewer', (a, b, r) => `${['en', 'de'][r % 2]},${['fr', 'es', 'it'][r % 3]},${a},${b}`), '--source-column translator'],
  'from and to that are stages': [club('from_stage,to_stage,owner,helper', (a, b, r) => `${['new', 'won'][r % 2]},${['won', 'new', 'lost'][r % 3]},${a},${b}`), '--source-column owner'],
  'two pairs of ends': [club('sender,recipient,from,to', (a, b, r) => `${a},${b},p${r % 5},p${(r + 1) % 5}`), '--source-column sender --target-column recipient'],
}; // prettier-ignore

test.each(Object.entries(NEED_AN_OPTION))(
  'refuses %s, names the option, and the preview offers it',
  async (_, [{ text, ids }, flag]) => {
    await expect(read(text)).rejects.toThrow(flag);
    const { readings } = await previewImport(scratch().write('graph', text));
    const cured = await read(text, readings[0].options);
    expect(cured.edges.sort()).toEqual(edgesOfClub(ids));
    expect(cured.vertices).toBe(ids.length);
    for (const other of readings.slice(1))
      await expect(read(text, other.options)).resolves.toBeDefined();
  },
);

const SETTLED: Record<string, [Written, otherwise: ImportOptions]> = {
  'a flag that may deny the tie': [club('ego,alter,knows', (a, b) => `${a},${b},1`, NAMES, 'ivy,max,0\nkai,oli,0'), { keepNegative: true }],
  'a flag in words': [club('from,to,accepted', (a, b) => `${a},${b},yes`, NAMES, 'ivy,max,no'), { keepNegative: true }],
  'ratings below zero': [club('rater,rated,rating', (a, b, r) => `${a},${b},${r + 1}`, NAMES, 'ivy,max,-10'), { keepNegative: true }],
  'NA among names': [club('from,to', pair, NAMES, 'ivy,NA\nmax,NA'), { missing: [''] }],
  'None among names': [club('user,invited_by', pair, NAMES, 'ivy,None'), { missing: [''] }],
  'ids between semicolons': [byMember('sender,recipients', (id, others) => `${id},${others.join('; ')}`, NAMES.map((id) => `${id}@example.org`)), { split: '' }],
  'a zero-width space': [club('source,target', (a, b, r) => `${a},${b}${r % 2 ? '\u200b' : ''}`), { keepAlike: true }],
  'another Unicode form': [club('source,target', (a, b) => `${a},${b.normalize('NFD')}`, NAMES.map((id) => `${id}é`)), { keepAlike: true }],
  'a trailing .0': [club('source,target', (a, b) => `${a},${b}.0`, NUMBERS), { keepAlike: true }],
  'a status': [club('user_id,friend_id,status', (a, b) => `${a},${b},Accepted`, NUMBERS, '204,129,blocked\n87,902,pending'), { keepNegative: true }],
  'a status of several words': [club('user_id,friend_id,status', (a, b) => `${a},${b},mutual`, NUMBERS, '204,129,blocked_by_user\n87,902,not accepted\n87,333,request_sent'), { keepNegative: true }],
  'a status before a last column that is empty': [club('id,user_id,friend_id,status,note', (a, b, r) => `${r + 1},${a},${b},accepted,`, NUMBERS, '12,204,129,blocked,'), { keepNegative: true }],
  'no day of acceptance': [club('from,to,accepted_at', (a, b, r) => `${a},${b},${day(r)}`, NUMBERS, '204,129,\n87,902,NULL'), { keepNegative: true }],
  'a day of deletion': [club('from,to,deleted_at', (a, b) => `${a},${b},`, NUMBERS, `204,129,${day(1)}`), { keepNegative: true }],
  'callers who withhold their number': [club('from,to', pair, PHONES, `Anonymous,${PHONES[0]}\nRestricted,${PHONES[1]}`), { missing: [''] }],
  'a flag that says blocked': [club('from,to,is_blocked', (a, b) => `${a},${b},0`, NUMBERS, '204,129,1'), { keepNegative: true }],
  'deleted accounts': [club('author,parent_author', pair, NAMES, 'ivy,[deleted]\n[deleted],max\nDeleted User,kai'), { keepBots: true }],
  'bots by their names': [club('from,to', pair, NAMES, 'renovate[bot],ivy\nAutoModerator,max'), { keepBots: true }],
  'bots by a column': [club('from,to,is_bot', (a, b) => `${a},${b},false`, NAMES, 'helper,ivy,true\nmax,helper,false'), { keepBots: true }],
  'bots at the other end': [club('source,target,target_type', (a, b) => `${a},${b},User`, NAMES, 'ivy,helper,Bot'), { keepBots: true }],
  'addresses in two letter cases': [club('from,to', (a, b, r) => `${a},${r === 0 ? b.toUpperCase() : b}`, ADDRESSES), { keepAlike: true }],
  'addresses with names': [club('from,to', (a, b, r) => `"${r % 2 ? `Ash, ${a[0]}` : 'Dr Ash'} <${a}>",${b}`, ADDRESSES), { keepAlike: true }],
  'handles in two letter cases': [club('from,to', (a, b, r) => `${a},${r === 0 ? b.toUpperCase() : b}`, NAMES.map((id) => `@${id}`)), { keepAlike: true }],
  'user names in two letter cases': [club('from_username,to_username', (a, b, r) => `${a},${r === 0 ? b.toUpperCase() : b}`), { keepAlike: true }],
  'phone numbers with and without their country': [club('from,to', (a, b, r) => `${a},${r < 2 ? b.replace('+44', '0') : b}`, PHONES), { keepAlike: true }],
  'addresses as links': [club('from,to', (a, b, r) => `${a},${r === 0 ? 'mailto:' : ''}${b}`, ADDRESSES), { keepAlike: true }],
  'phone numbers as links, and with 00': [club('from,to', (a, b, r) => `${a},${[`tel:${b}`, b.replace('+', '00')][r] ?? b}`, PHONES), { keepAlike: true }],
  'phone numbers with spaces': [club('from,to', (a, b, r) => `${a},${r === 0 ? b.replace('7700', ' 7700 ') : b}`, PHONES), { keepAlike: true }],
}; // prettier-ignore

test.each(Object.entries(SETTLED))(
  'settles %s, and its note names the option for the other reading',
  async (_, [{ text, ids }, otherwise]) => {
    const found = await read(text);
    expect(found.edges.sort()).toEqual(edgesOfClub(ids));
    expect(found.vertices).toBe(ids.length);
    const flag = Object.keys(otherwise)[0].replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
    expect(found.notes.join()).toContain(`--${flag}`);
    expect((await read(text, otherwise)).edges.sort()).not.toEqual(found.edges);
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
  ['a column of names', `name\n${FULL_NAMES.join('\n')}`, /one column of names/],
  ['a column of names without its header', FULL_NAMES.join('\n'), /one column of names/],
  ['an id beside its name', 'AuthorID,Author,Content\n71,ivy,hi\n72,jon,hello\n71,ivy,bye\n', /same member/],
  ['messages with their authors', 'message_id,author\nm1,ivy\nm2,jon\nm3,ivy\n', /own id/],
  ['records with nothing but ids', '{"id":"a"}\n{"id":"b"}\n', /no ties|table of members/],
  ['nodes with no list of edges', '{"data":{"issues":{"nodes":[{"id":"a"},{"id":"b"}]}}}', /no ties/],
  ['columns that show no tie', 'sku,finish,maker,shelf\nk1,red,Acme,north\nk2,blue,Bolt,south\nk1,blue,Cogs,north\n', /which columns/],
  ['ids in scientific form', `from,to\n${'5,6\n'.repeat(2000)}1.23457E+17,5\n`, /rounded/],
  ['ids that have lost their last digits', 'from,to\n812345706901235000,812345706902471000\n812345706901235000,912345706901239000\n', /rounded/],
  ['rows with another delimiter', 'source,target\nivy,jon\nivy;kai\njon;kai\nkai;lea\nlea;ivy\n', /Line 1.*another delimiter/],
  ['a header that comes again in another order', 'from,to,day\nivy,jon,1\nday,to,from\n2,kai,ivy\n', /Line 3.*another order/],
  ['Gephi’s table of nodes', 'Id,Label\n1,Ivy\n2,Jon\n3,Kai\n', /table of members/],
])('refuses %s by name, and suggests no format', async (_, text, cause) => {
  const { problem } = await previewImport(scratch().write('graph', text));
  expect(withFlags(problem!)).toMatch(cause);
expect(withFlags(problem!)).not.toMatch(/--format (?!json-rows)/);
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
    expect(found.notes).toEqual([expect.stringContaining('--keep-negative')]);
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
  ])('of 0 or less on an edge that %s declares is a tie', async (_, write) => {
    const [usual, zero, negative] = await Promise.all(
      ['2.5', '0.0', '-1'].map((weight) => read(write(weight))),
    );
    expect([usual, zero, negative].map(({ edges }) => edges.length)).toEqual([1, 1, 1]);
    expect([usual, zero, negative].map(({ notes }) => notes)).toEqual([[], [], []]);
  });

  test('of 0 is found far down a file of numbers too', async () => {
    const rows = Array.from({ length: 50_000 }, (_, v) => `${v},${v + 1},${v === 49_000 ? 0 : 2}`);
    const found = await read(['source,target,weight', ...rows].join('\n'));
    expect(found.network.graph.edgeCount).toBe(49_999);
  });
});

test.each<[string, ImportOptions, string]>([
  ['from,to\nNA,US\nUS,ZA\nZA,NA\nUS,DE\n', { missing: [''] }, 'NA|US'],
  ['from,to\nivy,Nan\njon,Nan\nivy,jon\n', {}, 'Nan|ivy'],
  ['from,to\nivy,unknown\nivy,jon\nivy,kai\njon,kai\n', {}, 'ivy|unknown'],
  ['mentor,mentee\nivy,max\nivy,noa\njon,max\njon,oli\nkai,noa\nkai,oli\n', {}, 'ivy|max'],
  ['a,b\n1,chess\n2,chess\n3,chess\n3,golf\n4,golf\n1,golf\n', {}, '1|chess'],
  ['from,to\n0207946001,207946001\n0207946001,020-7946001\n', {}, '207946001|0207946001'],
  [
    '<graphml><graph><edge source="Ed" target="ed"/><edge source="NA" target="ed"/></graph></graphml>',
    {},
    'NA|ed',
  ],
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
    notes: expect.not.arrayContaining([expect.stringMatching(/--(groups|keep|missing)/)]),
  });
});

test.each([
  'user_id,group_id\n1,1\n2,1\n3,1\n3,2\n4,2\n',
  'event,person\n1,1\n1,2\n1,3\n2,3\n2,4\n',
])('members and groups are told apart: %j', async (text) => {
  await expect(read(text)).rejects.toThrow('--groups');
  const { readings } = await previewImport(scratch().write('graph', text));
  expect((await read(text, readings[0].options)).edges).toEqual(['1|2', '1|3', '2|3', '3|4']);
  expect((await read(text, readings[1].options)).edges).toContain('1|2');
});

test('a list that sends under many names is no one member', async () => {
  const rows = FULL_NAMES.slice(0, 3).map(
    (name, at) => `${name} <garden@example.org>,${ADDRESSES[4 + at]}`,
  );
  const { edges, vertices } = await read(
    ['from,to', ...rows, 'max@example.org,garden@example.org'].join('\n'),
  );
  expect(edges).toEqual(rows.map((row) => row.replace(',', '|')));
  expect(vertices).toBe(6);
});

test('a display name becomes the label, and a float the number', async () => {
  const mail = await read('from,to\nIvy Ash <ivy@example.org>,jon@example.org\n');
  expect(mail).toMatchObject({
    edges: ['ivy@example.org|jon@example.org'],
    columns: { name: ['Ivy Ash', ''] },
  });
  expect((await read('from,to\n1,2.0\n2,3.0\n')).edges).toEqual(['1|2', '2|3']);
});

test('the country of a phone number is asked for only where two fit', async () => {
  const text =
    'from,to\n+447700900123,+12025550100\n+497700900123,+12025550100\n07700900123,+12025550101\n';
  await expect(read(text)).rejects.toThrow('--phone-region');
  expect((await read(text, { phoneRegion: 'gb' })).edges).toContain('+12025550101|+447700900123');
  const national = 'caller,callee\n1-202-555-0103,202-555-0101\n202.555.0103,202-555-0102\n';
  await expect(read(national)).rejects.toThrow('--phone-region');
  expect((await read(national, { phoneRegion: 'US' })).vertices).toBe(3);
  await expect(read(text, { phoneRegion: 'Britain' })).rejects.toThrow('no country');
});

test('a doubt that shows only far down a file is still raised', async () => {
  const rows = Array.from({ length: 40_000 }, (_, v) => `u${v},u${v + 1},3`);
  const withRow = (row: string) =>
    read(['from,to,rating', ...rows.toSpliced(39_000, 0, row)].join('\n'));
  await expect(withRow('U7,u9,3')).rejects.toThrow('--merge-alike');
  await expect(withRow('u1,u7;u9,3')).rejects.toThrow('--split');
  for (const row of ['u1,u9,-3', 'u1,NULL,3', 'u1,[deleted],3'])
    expect((await withRow(row)).network.graph).toMatchObject({
      vertexCount: 40_001,
      edgeCount: 40_000,
    });
});
