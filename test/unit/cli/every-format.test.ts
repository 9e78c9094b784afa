/** The built command on every kind of file. Bundling can break what works from the source. */
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { GRAPH_FORMATS } from '../../../src-shared/options/graph-formats';
import { CLI, CLUB, expectRefusal, holdfast, json, MEMBERS, SAMPLE } from '../../support/cli';
import { EVERY_EXPORT, idsIn, readGraph, readWorkbook } from '../../support/exports';
import { asDocument, WRITERS, writtenId } from '../../support/graph-writers';
import { NOT_SUBMODULAR } from '../../support/graphs';
import { scratch } from '../../support/scratch';
import { hasShared, sharedPath } from '../../support/shared';

/** What every object has already, and so what a plain object cannot be asked for. */
const INHERITED = ['__proto__', 'constructor', 'hasOwnProperty', 'toString', 'valueOf'];
const club = asDocument(NOT_SUBMODULAR, (vertex) => INHERITED[vertex]);

test('every built file is a module that Node can parse, whether or not a test loads it', () => {
  const folder = dirname(CLI);
  const check = `for (const file of process.argv.slice(1))
    new vm.SourceTextModule(fs.readFileSync(file, 'utf8'), { identifier: file });`;
  const files = readdirSync(folder).filter((name) => name.endsWith('.js'));
  expect(files).toContain('job-worker.js');
  const args = [
    '--experimental-vm-modules',
    '-e',
    check,
    ...files.map((name) => join(folder, name)),
  ];
  expect(() => execFileSync(process.execPath, args, { stdio: 'pipe' })).not.toThrow();
});

describe('reads', () => {
  test.each(GRAPH_FORMATS)('%s', async (format) => {
    const file = scratch().write('graph', await WRITERS[format](club));
    const ids = INHERITED.map((id, vertex) => writtenId(format, id, vertex));
    expect(await json('inspect', file, '--format', format, '--ids')).toMatchObject({
      edges: 6,
      ids,
    });
  });

  test.each([
    ['gzip', gzipSync(CLUB)],
    ['zip', zipSync({ 'club.txt': Buffer.from(CLUB) })],
    ['UTF-16', Buffer.from(`\ufeff${CLUB}`, 'utf16le')],
    ['a legacy code page', Buffer.from(CLUB.replaceAll('a', 'Zoë'), 'latin1')],
  ])('%s', async (_, bytes) => {
    expect(await json('inspect', scratch().write('graph', bytes))).toMatchObject({
      vertices: 5,
      edges: 6,
    });
  });

  test('attributes with inherited names, in every format that has any', async () => {
    const { write } = scratch();
    const each = (text: (name: string) => string) => INHERITED.map(text).join(' ');
    const fields = INHERITED.map((name) => `"${name}": "x"`).join();
    const files = [
      `{"nodes": [{"id": "a", ${fields}}, {"id": "b"}], "links": [{"source": "a", "target": "b"}]}`,
      `graph [ node [ id 1 label "a" ${each((name) => `${name} "x"`)} ] node [ id 2 label "b" ] edge [ source 1 target 2 ] ]`,
      `<graphml>${each((name) => `<key id="${name}" for="node" attr.name="${name}"/>`)}<graph>
       <node id="a">${each((name) => `<data key="${name}">x</data>`)}</node><edge source="a" target="b"/></graph></graphml>`,
      `<gexf><graph><attributes class="node">${each((name) => `<attribute id="${name}" title="${name}"/>`)}</attributes>
       <nodes><node id="a"><attvalues>${each((name) => `<attvalue for="${name}" value="x"/>`)}</attvalues></node></nodes>
       <edges><edge source="a" target="b"/></edges></graph></gexf>`,
    ];
    for (const file of files) {
      const { columns } = await json('inspect', write('graph', file));
      expect(columns, file).toEqual(expect.arrayContaining(INHERITED));
    }
  });
});

describe('writes', () => {
  const real = hasShared() ? sharedPath('graphs', 'facebook-ego.txt.gz') : SAMPLE;

  test('a real graph’s list in every format, which others read and which scores the same', async () => {
    const { path } = scratch();
    const stored = ['--workspace', path('w.holdfast')];
    const { run, anchors, gain, followers } = await json('solve', real, '--budget', 20, ...stored);
    // Each format once. The test of inherited names has every content in every format.
    const exports = new Map(EVERY_EXPORT.map((each) => [each.extension, each]));
    exports.set('csv', { content: 'anchors', extension: 'csv' });
    for (const { content, extension } of exports.values()) {
      const out = path(`${content}.${extension}`);
      await json('export', run, ...stored, '--content', content, '--out', out);
      if (content === 'followers') expect(new Set(idsIn(out)).size, out).toBe(followers);
      else expect(idsIn(out), out).toEqual(anchors);
      if (content === 'report') continue;
      const scored = await json('score', real, '--anchors', out);
      if (content === 'followers') expect(scored.anchors, out).toEqual(idsIn(out));
      else expect(scored, out).toMatchObject({ anchors, gain });
    }
  });

  test("the manual's workbook", async () => {
    const out = scratch().path('a.xlsx');
    const { anchors, gain } = await json(
      'solve',
      SAMPLE,
      '--budget',
      5,
      '--vertices',
      MEMBERS,
      '--out',
      out,
    );
    expect(idsIn(out)).toEqual(anchors);
    expect(readWorkbook(out).summary).toContainEqual([
      'Gain',
      gain,
      'members more firmly embedded',
    ]);
  });

  test('inherited names as ids, column names and cells', async () => {
    const { path, write } = scratch();
    const graph = write('club.csv', await WRITERS['edge-table'](club));
    const rows = [['id', ...INHERITED], ...INHERITED.map((id) => [id, ...INHERITED])];
    const table = write('members.csv', rows.join('\n'));
    const list = ['--anchors', write('list.txt', 'valueOf\ntoString'), '--vertices', table];
    for (const { content, extension } of EVERY_EXPORT) {
      const out = path(`${content}.${extension}`);
      await json('score', graph, ...list, '--content', content, '--out', out);
      const expected = content === 'followers' ? INHERITED.slice(0, 3) : ['valueOf', 'toString'];
      expect(idsIn(out), out).toEqual(expected);
    }
    for (const row of readWorkbook(path('anchors.xlsx')).anchors)
      expect(row.slice(5, 10)).toEqual(INHERITED);
    const { columns } = JSON.parse(readFileSync(path('anchors.json'), 'utf8')).anchors[0];
    expect(Object.entries(columns)).toEqual(INHERITED.map((name) => [name, name]));
    const groups = await json('benefit', graph, ...list, '--by', '__proto__');
    expect(groups).toMatchObject([{ group: '__proto__', gain: 5 }]);
  });

  function withMembers() {
    const { path, write } = scratch();
    const edges = CLUB.trim().replaceAll(' ', ',').replace(/$/gm, ',2.5');
    const table = [
      'id,phone,handle,balance,visits,account,size,zip',
      'd,+4670123,@dee,-12.5,3,4000000000,1.50,0150',
      'e,,=1+1,7,,12,2,2150',
    ];
    const args = [
      write('club.csv', `source,target,weight\n${edges}`),
      ...[
        '--anchors',
        write('list.txt', 'd\ne'),
        '--vertices',
        write('members.csv', table.join('\n')),
      ],
    ];
    return { path, score: (...more: string[]) => holdfast('score', ...args, ...more) };
  }

  test('apostrophes in a CSV only before formulas, and none on request', async () => {
    const { path, score } = withMembers();
    const read = () => parse(readFileSync(path('a.csv')), { bom: true, columns: true });
    await score('--out', path('a.csv'));
    expect(read()[0]).toMatchObject({ phone: "'+4670123", handle: "'@dee", balance: '-12.5' });
    const { stderr } = await score('--out', path('a.csv'), '--verbatim');
    expect(read()[0]).toMatchObject({ phone: '+4670123', handle: '@dee', balance: '-12.5' });
    expect(stderr).toContain('Do not open this file in a spreadsheet');
    expectRefusal(await score('--out', path('a.xlsx'), '--verbatim'), /Name a \.csv file/);
  });

  test.each(['graphml', 'gexf'])(
    '%s with true types, and says what is left out',
    async (extension) => {
      const { path, score } = withMembers();
      const out = path(`graph.${extension}`);
      const columns = ['--columns', 'balance,visits,account,size,zip'];
      expect((await score('--out', out, ...columns)).stderr).toMatch(
        /leaves out the imported file’s weights/,
      );
      const { types, edges } = readGraph(out);
      expect(edges).toBe(6);
      expect(Object.fromEntries(types)).toMatchObject({
        ...{ visits: 'int', account: 'int', balance: 'float', size: 'float', zip: 'str' },
      });
      const text = readFileSync(out, 'utf8');
      expect(text).toMatch(/id="column_account"[^>]*type="long"/);
      expect(text).not.toMatch(/id="(d\d|size)"/);
    },
  );
});
