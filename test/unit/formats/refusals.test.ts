import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../src-main/formats/basics/limits';
import { read } from '../../support/read-text';

const graphml = (id: string) =>
  `<graphml><graph><node id="${id}"/><edge source="${id}" target="b"/></graph></graphml>`;

const CASES: [name: string, content: () => string | Buffer, cause: RegExp][] = [
  ['cut-off GraphML', () => '<graphml>\n<graph>\n<node id="a"/>\n<edge sou', /line 4/i],
  ['cut-off JSON', () => '{"nodes":[{"id":"a"},\n{"id":', /cut off|ends/i],
  ['cut-off GML', () => 'graph [\nnode [ id 1 ]\nnode [', /line 3/i],
  [
    'cut-off Matrix Market',
    () => '%%MatrixMarket matrix coordinate pattern general\n3 3 5\n1 2\n',
    /5.*cut off|cut off.*5/is,
  ],
  [
    'cut-off gzip',
    () => gzipSync('1 2\n'.repeat(5000)).subarray(0, 40),
    /cut off or damaged near byte/,
  ],
  ['an unclosed quote', () => 'source,target\na,b\n"c,d\ne,f\n', /line 3/i],
  [
    'an entity of its own',
    () => `<!DOCTYPE graphml [<!ENTITY big "aaaa">]>${graphml('&big;')}`,
    /entit/i,
  ],
  [
    'an external entity',
    () => `<!DOCTYPE graphml [<!ENTITY file SYSTEM "other.txt">]>${graphml('&file;')}`,
    /entit/i,
  ],
  [
    'a count that the file does not bear out',
    () => '*Vertices 2000000000\n*Edges\n1 2\n',
    /more than [\d,]+ members/,
  ],
  ['an endless line', () => `1 2\n${'x'.repeat(LIMITS.lineBytes + 1e6)}`, /more than 16,000,000/],
  ['an endless id', () => `a b\nb ${'x'.repeat(LIMITS.idBytes + 1)}\n`, /more than 4,096/],
  ['deep JSON', () => `{"nodes":${'['.repeat(5000)}`, /nesting/],
  ['deep XML', () => `<graphml>${'<graph>'.repeat(5000)}`, /nesting/],
  ['deep GML', () => `graph [ ${'a [ '.repeat(5000)}`, /nesting/],
  ['a format that would pass for an edge list', () => 'digraph G {\na -> b\n}\n', /Graphviz DOT/],
  ['a table of vertices', () => 'id,label\n1,Ann\n2,Bo\n', /table of members.*--source-column/],
];

test.each(CASES)('refuses %s, with the cause', async (_, content, cause) => {
  await expect(read(content())).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(cause),
  });
});
