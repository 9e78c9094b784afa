import { readFileSync } from 'node:fs';
import readExcelFile from 'read-excel-file/node';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import {
  exportResult,
  type ExportRequest,
} from '../../../../src-main/campaign/export/export-result';
import { OPEN_CAMPAIGN } from '../../../../src-shared/campaign';
import { DEFAULT_SETTINGS } from '../../../../src-shared/run-settings';
import { budget, graphOf, NOT_SUBMODULAR } from '../../../support/graphs';
import { scratch } from '../../../support/scratch';
import { ONE_CORE } from '../../../support/threads';
import { subjectOf } from './subjects';

// d and e together lift a, b and c from coreness 2 to 3.
const club = subjectOf(NOT_SUBMODULAR, ['a', 'b', 'c', 'd', 'e'], [4, 3], {
  name: ['Ann', '', 'Cy\u0001', '=SUM(A1)', '<b>Ève</b> & "co"'],
  Degree: ['BSc', '', '', 'PhD; MSc', '007'],
  visits: ['1', '2', '', '4.5', '12'],
});
const REASON = '3 other members depend on them.';
const weighted = {
  ...club,
  plan: { ...club.plan, costColumn: 'price', valueColumn: 'worth' },
  campaign: {
    ...OPEN_CAMPAIGN,
    costs: Float64Array.of(1, 1, 1, 0.2, 0.1),
    values: Float64Array.of(1, 1, 1, 0.3, 1000.1),
  },
};

async function exported(name: string, request: Partial<ExportRequest> = {}, subject = club) {
  const path = scratch().path(name);
  const notes = await exportResult(subject, { ...request, path }, ONE_CORE);
  return { path, notes, text: readFileSync(path, 'utf8') };
}

describe('the anchor list', () => {
  test('as CSV has a byte-order mark, CRLF, no formula and no clash of names', async () => {
    expect((await exported('list.CSV')).text.split('\r\n')).toEqual([
      '\ufefflabel,id,reason,partner_names,new,answer,Degree_2,visits,rank,degree,coreness,gain_added,running_gain,gain_lost,partners',
      `"<b>Ève</b> & ""co""",e,${REASON},'=SUM(A1),,,007,12,1,1,1,1,1,4,d`,
      `'=SUM(A1),d,${REASON},"<b>Ève</b> & ""co""",,,"PhD; MSc",4.5,2,2,2,4,5,4,e`,
      '',
    ]);
  });

  test('keeps the names of its own columns, and numbers the table’s that clash', async () => {
    const blank = ['', '', '', '', ''];
    const clashing = {
      ...subjectOf(NOT_SUBMODULAR, ['1', '2', '3', '4', '5'], [4, 3], {
        ...{ name: blank, Answer: ['', '', '', '', '42'], partners: blank, partners_2: blank },
      }),
      answers: new Map([[3, 'declined' as const]]),
    };
    expect((await exported('list.csv', {}, clashing)).text.split('\r\n')).toEqual([
      expect.stringMatching(/,answer,Answer_2,partners_2,partners_2_2,rank,.*,partners$/),
      `,5,${REASON},4,,,42,,,1,1,1,1,1,4,4`,
      `,4,${REASON},5,,declined,,,,2,2,2,4,5,4,5`,
      '',
    ]);
    const [sheet] = await readExcelFile((await exported('list.xlsx', {}, clashing)).path);
    expect(sheet.data[1].slice(3, 8)).toEqual(['4', null, null, 42, null]);
    const { anchors } = JSON.parse((await exported('list.json', {}, clashing)).text);
    expect(anchors[1]).toMatchObject({ answer: 'declined', gainLost: 4, partners: ['5'] });
  });

  test('says when greedy’s first anchors are better than the prefix, and only then', async () => {
    // A triangle with a tail. Its tip gains 3, and the member before the tip 2.
    const edges = [0, 1, 2, 3, 4].map((v): [number, number] => [v, v + 1]);
    const tailed = (anchors: number[]) =>
      subjectOf(graphOf(6, [[0, 2], ...edges]), [...'abcdef'], anchors);
    expect((await exported('list.txt', { size: 1 }, tailed([4, 5]))).notes).toEqual([
      expect.stringMatching(/has a gain of 2\. Greedy's first 1 would have 3\./),
    ]);
    expect((await exported('list.txt', { size: 1 }, tailed([5, 4]))).notes).toEqual([]);
    expect((await exported('list.txt', {}, tailed([4]))).notes).toEqual([]);
  });

  test('has costs and head counts where the campaign has them, without rounding noise', async () => {
    const lines = (await exported('list.csv', {}, weighted)).text.split('\r\n');
    expect(lines[0]).toContain(
      'running_gain,anchor_cost,running_cost,anchor_value,head_count_added,running_head_count,',
    );
    expect(lines[2]).toContain(',3.3,1003.4,0.2,0.3,0.3,4,5,');
  });

  test('as xlsx keeps text as text and numbers as numbers', async () => {
    const [anchors, summary] = await readExcelFile((await exported('list.xlsx')).path);
    expect(anchors.data.slice(1)).toEqual([
      ['<b>Ève</b> & "co"', 'e', REASON, '=SUM(A1)', null, null, '007', 12, 1, 1, 1, 1, 1, 4, 'd'],
      [
        '=SUM(A1)',
        'd',
        REASON,
        '<b>Ève</b> & "co"',
        null,
        null,
        'PhD; MSc',
        4.5,
        2,
        2,
        2,
        4,
        5,
        4,
        'e',
      ],
    ]);
    expect(summary.data).toContainEqual(['Gain', 5, 'members more firmly embedded']);
  });

  test('as JSON scores the prefix alone', async () => {
    expect(JSON.parse((await exported('list.json', { size: 1 })).text)).toEqual({
      ...{ graph: 'Club', method: null, core: null, gain: 1, headCount: 1, cost: 1 },
      anchors: [
        {
          ...{ rank: 1, id: 'e', label: '<b>Ève</b> & "co"', degree: 1, coreness: 1 },
          ...{ gainAdded: 1, runningGain: 1, columns: { Degree: '007', visits: '12' } },
          ...{ reason: 'Worth keeping in their own right.', partnerNames: [], new: null },
          ...{ answer: null, gainLost: 1, partners: [] },
        },
      ],
    });
  });

  test('as plain ids has nothing else', async () => {
    expect((await exported('list.txt')).text).toBe('e\nd\n');
  });
});

test('followers come with their coreness and the anchors that they depend on', async () => {
  const { text } = await exported('followers.csv', { content: 'followers' });
  expect(text.split('\r\n').slice(0, 3)).toEqual([
    '\ufeffid,label,degree,coreness,coreness_after,depends_on,Degree_2,visits',
    'a,Ann,3,2,3,"e; d",BSc,1',
    'b,,3,2,3,"e; d",,2',
  ]);
  const alone = await exported('followers.json', { content: 'followers', size: 1 });
  expect(JSON.parse(alone.text)).toMatchObject({ gain: 1, followers: [] });
});

test.each(['graphml', 'gexf'])('%s is well formed, with roles and coreness', async (extension) => {
  const parser = new SaxesParser();
  const titles = new Map<string, string>();
  const nodes: Record<string, string>[] = [];
  const edges: string[] = [];
  let key: string | undefined;
  parser.on('opentag', ({ name, attributes }) => {
    const { id, title, label, source, target, value } = attributes;
    key = titles.get(attributes.key);
    if (name === 'key' || name === 'attribute') titles.set(id, attributes['attr.name'] ?? title);
    if (name === 'node') nodes.push({ id, label });
    if (name === 'attvalue') nodes.at(-1)![titles.get(attributes.for)!] = value;
    if (name === 'edge') edges.push(source + target);
  });
  parser.on('text', (text) => key && (nodes.at(-1)![key] = text));
  parser.on('closetag', () => (key = undefined));
  const { text } = await exported(`graph.${extension}`, { columns: ['Degree', 'visits'] });
  parser.write(text).close();

  expect(edges.sort()).toEqual(['ab', 'ac', 'ad', 'bc', 'bd', 'ce']);
  expect(nodes[2]).toEqual({
    ...{ id: 'c', label: 'Cy\ufffd', role: 'follower' },
    ...{ degree: '3', coreness: '2', coreness_after: '3' },
  });
  expect(nodes[4]).toEqual({
    ...{ id: 'e', label: '<b>Ève</b> & "co"', role: 'anchor', rank: '1' },
    ...{ degree: '1', coreness: '1', Degree_2: '007', visits: '12' },
  });
});

test.each(['graphml', 'gexf'])('%s can be limited to anchors and followers', async (extension) => {
  const subject = { ...club, anchors: [3, 0] };
  const { text } = await exported(`graph.${extension}`, { content: 'subgraph' }, subject);
  expect([...text.matchAll(/<node id="(.)"/g)].map(([, id]) => id)).toEqual(['a', 'd']);
  expect(text.match(/source="." target="."/g)).toEqual(['source="a" target="d"']);
});

describe('the report', () => {
  test('answers a manager’s questions before its first page ends', async () => {
    const answers = new Map([[4, 'accepted' as const]]);
    const { text } = await exported('report.html', {}, { ...weighted, answers });
    const [page] = text.split('class="list"');
    expect(page).toMatch(
      /Whom to ask.*1 accepted, 0 declined, 1 still to ask.*\(accepted\)<\/li>/s,
    );
    expect(page).toMatch(/What it costs.*<b>0.3<\/b> total “price”/);
    expect(page).toMatch(/What to expect.*<b>1,003<\/b>.*70% say yes.*expect 1,002/s);
    expect(page).toContain('Neither figure counts the answers so far.');
    const plain = (await exported('report.html')).text;
    expect(plain).toContain(
      'with the most ties. For the same budget, that has a gain of 2. This list has 5',
    );
  });

  test.each(['declined', 'opted out'] as const)('names nobody who has %s', async (answer) => {
    const { text } = await exported(
      'report.html',
      {},
      { ...club, answers: new Map([[4, answer]]) },
    );
    expect(text).toContain('<li>=SUM(A1)</li>');
    expect(text).not.toContain('Ève');
    expect(text).toContain('The list leaves out 1 member');
  });

  test('states graph, settings, result, curve and list, and shows markup as typed', async () => {
    const settings = { ...DEFAULT_SETTINGS, method: 'search', goal: budget(2), seed: 77 } as const;
    const run = {
      ...({ settings, status: 'finished', ending: 'time-up', seconds: 90, remark: null } as const),
      ...{ name: '<i>Spring</i>', baseline: { gain: 2, cost: 2 } },
    };
    const { text } = await exported('report.html', {}, { ...club, run });
    expect(text).toContain(
      '<b>5</b> members more firmly embedded<small>From 2 anchors and 3 followers',
    );
    expect(text).toContain('<dt>Ties</dt><dd>6</dd>');
    expect(text).toContain('<dt>Seed</dt><dd>77</dd>');
    expect(text).toContain('&lt;b&gt;Ève&lt;/b&gt;');
    expect(text).toContain('<td class="whole">=SUM(A1)</td>');
    expect(text).toContain('&lt;i&gt;Spring');
    expect(text.match(/<circle/g)).toHaveLength(2);
    expect(text).not.toMatch(/<script|src=|href=|url\(|https?:/);
  });

  test('of an empty prefix is still a page', async () => {
    const { text } = await exported('report.html', { size: 0 });
    expect(text).toContain('From 0 anchors and 0 followers');
    expect(text).not.toMatch(/NaN|undefined|Infinity/);
  });
});

test('refuses an extension that does not fit, and a prefix that is too long', async () => {
  await expect(exported('list.doc')).rejects.toThrow(/End the name in \.csv, \.xlsx/);
  await expect(exported('list.html', { content: 'followers' })).rejects.toThrow(/the followers/);
  await expect(exported('list.csv', { size: 3 })).rejects.toThrow(/has only 2/);
});
