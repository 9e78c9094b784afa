/** What each format's specification allows beyond a plain list of nodes and edges. */
import { expect, test } from 'vitest';
import { read } from '../../support/read-text';

const CASES: [name: string, content: string, expected: object][] = [
  [
    'GraphML with keys, defaults, a nested graph and a prefix',
    `<?xml version="1.0"?><g:graphml xmlns:g="http://graphml.graphdrawing.org/xmlns">
      <g:key id="d0" for="node" attr.name="name"><g:default>none</g:default></g:key>
      <g:graph edgedefault="directed"><g:edge source="a" target="c"/>
        <g:node id="a"><g:data key="d0"><![CDATA[<Ann>]]></g:data></g:node>
        <g:node id="b"><g:graph><g:node id="c"/></g:graph></g:node></g:graph></g:graphml>`,
    {
      edges: ['a|c'],
      vertices: 3,
      directionIgnored: true,
      columns: { name: ['<Ann>', 'none', 'none'] },
    },
  ],
  [
    'GEXF with labels, attributes and weights',
    `<gexf version="1.2"><graph><attributes class="node"><attribute id="0" title="city" type="string"/></attributes>
      <nodes><node id="1" label="Ann &amp; co"><attvalues><attvalue for="0" value="Oslo"/></attvalues></node><node id="2" label="Bo"/></nodes>
      <edges><edge source="1" target="2" weight="3"/></edges></graph></gexf>`,
    {
      edges: ['1|2'],
      weightsIgnored: true,
      columns: { label: ['Ann & co', 'Bo'], city: ['Oslo', ''] },
    },
  ],
  [
    'GML with comments, entities and nested lists',
    '# made by hand\nCreator "x"\ngraph [ directed 1 node [ id 1 label "Zo&euml; [1]" graphics [ x 1 ] ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 ] ]',
    {
      edges: ['1|2'],
      vertices: 3,
      directionIgnored: true,
      columns: { label: ['Zoë [1]', '', ''] },
    },
  ],
  [
    'Pajek with unlisted vertices and several kinds of section',
    '*Network x\n*Vertices 5\n1 "Ann Lee" 0.1 0.2\n*Arcslist\n1 2 3\n*Edges\n3 4 2.5\n',
    { edges: ['1|2', '1|3', '3|4'], vertices: 5, directionIgnored: true, weightsIgnored: true },
  ],
  ['a Pajek matrix', '*Vertices 3\n*Matrix\n0 1 0\n1 0 1\n0 1 0\n', { edges: ['1|2', '2|3'] }],
  [
    'Matrix Market with values and an empty row',
    '%%MatrixMarket matrix coordinate real general\n% c\n4 4 3\n1 2 0.5\n2 1 0.5\n2 3 1e3\n',
    { edges: ['1|2', '2|3'], vertices: 4, weightsIgnored: true },
  ],
  [
    'Matrix Market as a dense array',
    '%%MatrixMarket matrix array integer general\n2 2\n0\n1\n1\n0\n',
    { edges: ['1|2'] },
  ],
  [
    'KONECT with weights and times',
    '% sym positive\n% 2 3 3\n1 2 5 1600000000\n2 3 1 1600000001\n',
    { edges: ['1|2', '2|3'] },
  ],
  [
    'SIF with several targets and a lone vertex',
    'a pp b c\nb pd c\nd\n',
    { edges: ['a|b', 'a|c', 'b|c'], vertices: 4 },
  ],
  [
    'node-link JSON whose links count positions',
    '{"links":[{"source":0,"target":1}],"nodes":[{"name":"Ann"},{"name":"Bo"},{"name":"Cy"}]}',
    { vertices: 3, network: { graph: { edgeCount: 1 } } },
  ],
  [
    'JSON with numbers too long for a double',
    '{"nodes":[{"id":9223372036854775807},{"id":9223372036854775806}],"edges":[{"source":9223372036854775807,"target":9223372036854775806}]}',
    { edges: ['9223372036854775806|9223372036854775807'] },
  ],
  [
    'Cytoscape JSON as one array',
    '[{"data":{"id":"a","name":"Ann"}},{"data":{"id":"b"}},{"data":{"id":"e","source":"a","target":"b"}}]',
    { format: 'cytoscape-json', edges: ['a|b'], vertices: 2, columns: { name: ['Ann', ''] } },
  ],
  ['a matrix without names', '0 1 1\n1 0 0\n1 0 0\n', { format: 'adjacency-matrix', vertices: 3 }],
];

test.each(CASES)('reads %s', async (_, content, expected) => {
  expect(await read(content)).toMatchObject(expected);
});
