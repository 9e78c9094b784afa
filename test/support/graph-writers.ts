/** Writes a graph in each format that Holdfast reads, from the formats' own rules. */
import { parquetWriteBuffer } from 'hyparquet-writer';
import writeExcelFile from 'write-excel-file/node';
import { neighborsOf, type Graph } from '../../src-shared/graph';
import type { GraphFormat } from '../../src-shared/options/graph-formats';
import { range } from './graphs';

/** Every vertex has an edge, so that all formats can hold it. */
export interface Document {
  ids: string[];
  /** Indices into `ids`. */
  edges: [number, number][];
}

export function asDocument(graph: Graph, idOf: (vertex: number) => string): Document {
  const vertices = range(graph.vertexCount).filter((v) => neighborsOf(graph, v).length > 0);
  const index = new Map(vertices.map((vertex, i) => [vertex, i]));
  const edges = vertices.flatMap((a) =>
    [...neighborsOf(graph, a)]
      .filter((b) => a < b)
      .map((b): [number, number] => [index.get(a)!, index.get(b)!]),
  );
  return { ids: vertices.map(idOf), edges };
}

const lines = (...parts: (string | string[])[]) => `${parts.flat().join('\n')}\n`;
const pairs = ({ ids, edges }: Document) => edges.map(([a, b]) => [ids[a], ids[b]]);
const csv = (id: string) => (/[",;]/.test(id) ? `"${id.replaceAll('"', '""')}"` : id);
const xml = (id: string) => id.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);

function neighborLists({ ids, edges }: Document) {
  const lists = ids.map((): number[] => []);
  for (const [a, b] of edges) {
    lists[a].push(b);
    lists[b].push(a);
  }
  return lists;
}

const xmlNodes = ({ ids }: Document) => ids.map((id) => `<node id="${xml(id)}"/>`);
const xmlEdges = (document: Document) =>
  pairs(document).map(([a, b]) => `<edge source="${xml(a)}" target="${xml(b)}"/>`);

const addressOf = (vertex: number) => `member${vertex}@example.org`;

export const mail = (from: string, id: string, ...headers: string[]) =>
  [
    'From list@example.org Mon Mar  2 09:05:07 2026',
    `From: ${from}`,
    `Message-ID: <${id}@example.org>`,
    ...headers,
    '',
    'Secret text',
    '',
  ].join('\n');

export function parquetOf(columns: Record<string, unknown[]>, options = {}) {
  const columnData = Object.entries(columns).map(([name, data]) => ({ name, data }));
  return Buffer.from(parquetWriteBuffer({ columnData, ...options }));
}

/** These number their vertices themselves. */
const NUMBERED: GraphFormat[] = ['matrix-market', 'gml', 'pajek', 'tgf', 'metis'];

export function writtenId(format: GraphFormat, id: string, vertex: number) {
  return NUMBERED.includes(format)
    ? String(vertex + 1)
    : format === 'mbox'
      ? addressOf(vertex)
      : id;
}

export const WRITERS: Record<GraphFormat, (document: Document) => string | Promise<Buffer>> = {
  edgelist: (document) =>
    lines(
      '# A comment',
      pairs(document).map((pair) => pair.join(' ')),
    ),
  'edge-table': (document) =>
    lines(
      'Source,Target',
      pairs(document).map((pair) => pair.map(csv).join()),
    ),
  sif: (document) => lines(pairs(document).map((pair) => pair.join('\tpp\t'))),
  'adjacency-list': (document) =>
    lines(
      neighborLists(document).map((list, v) => [v, ...list].map((u) => document.ids[u]).join(' ')),
    ),
  'adjacency-matrix': (document) => {
    const ids = document.ids.map(csv);
    const rows = neighborLists(document).map((list, v) =>
      [ids[v], ...ids.map((_, u) => +list.includes(u))].join(),
    );
    return lines(`,${ids.join()}`, rows);
  },
  'matrix-market': ({ ids, edges }) =>
    lines(
      '%%MatrixMarket matrix coordinate pattern symmetric',
      `${ids.length} ${ids.length} ${edges.length}`,
      edges.map(([a, b]) => `${b + 1} ${a + 1}`),
    ),
  graphml: (document) =>
    lines(
      '<graphml xmlns="http://graphml.graphdrawing.org/xmlns"><graph edgedefault="undirected">',
      xmlNodes(document),
      xmlEdges(document),
      '</graph></graphml>',
    ),
  gexf: (document) =>
    lines(
      '<gexf xmlns="http://gexf.net/1.3" version="1.3"><graph><nodes>',
      xmlNodes(document),
      '</nodes><edges>',
      xmlEdges(document),
      '</edges></graph></gexf>',
    ),
  gml: ({ ids, edges }) =>
    lines(
      'graph [',
      ids.map((id, v) => `  node [ id ${v + 1} label "${xml(id)}" ]`),
      edges.map(([a, b]) => `  edge [ source ${a + 1} target ${b + 1} ]`),
      ']',
    ),
  pajek: ({ ids, edges }) =>
    lines(
      `*Vertices ${ids.length}`,
      ids.map((id, v) => `${v + 1} "${xml(id)}"`),
      '*Edges',
      edges.map(([a, b]) => `${a + 1} ${b + 1}`),
    ),
  'node-link-json': (document) =>
    JSON.stringify({
      nodes: document.ids.map((id) => ({ id })),
      links: pairs(document).map(([source, target]) => ({ source, target })),
    }),
  'cytoscape-json': (document) =>
    JSON.stringify({
      elements: {
        nodes: document.ids.map((id) => ({ data: { id } })),
        edges: pairs(document).map(([source, target]) => ({ data: { source, target } })),
      },
    }),
  tgf: ({ ids, edges }) =>
    lines(
      ids.map((id, v) => `${v + 1} ${id}`),
      '#',
      edges.map(([a, b]) => `${a + 1} ${b + 1}`),
    ),
  metis: (document) =>
    lines(
      `${document.ids.length} ${document.edges.length}`,
      neighborLists(document).map((list) => list.map((v) => v + 1).join(' ')),
    ),
  lgl: (document) =>
    lines(
      neighborLists(document).flatMap((list, v) => [
        `# ${document.ids[v]}`,
        ...list.filter((u) => u > v).map((u) => document.ids[u]),
      ]),
    ),
  'multiline-adjlist': (document) =>
    lines(
      neighborLists(document).flatMap((list, v) => {
        const later = list.filter((u) => u > v).map((u) => `${document.ids[u]} {}`);
        return [`${document.ids[v]} ${later.length}`, ...later];
      }),
    ),
  tuples: (document) => lines(pairs(document).map(([a, b]) => `('${a}', '${b}')`)),
  'edge-array': (document) =>
    lines(
      [0, 1].map((end) =>
        pairs(document)
          .map((pair) => pair[end])
          .join(),
      ),
    ),
  'json-rows': (document) =>
    lines(
      pairs(document).map(([from, to]) => JSON.stringify({ from: { id: from }, to: { id: to } })),
    ),
  'xml-rows': (document) =>
    lines(
      '<ties>',
      pairs(document).map(([a, b]) => `<tie source="${xml(a)}"><target>${xml(b)}</target></tie>`),
      '</ties>',
    ),
  parquet: async (document) =>
    parquetOf({
      source: pairs(document).map(([a]) => a),
      target: pairs(document).map(([, b]) => b),
    }),
  mbox: ({ ids, edges }) =>
    lines(
      ids.map((id, v) => mail(`"${id}" <${addressOf(v)}>`, `post${v}`)),
      edges.map(([a, b], at) =>
        mail(addressOf(a), `reply${at}`, `In-Reply-To: <post${b}@example.org>`),
      ),
    ),
  xlsx: (document) => {
    // The library drops the NUL, without which it mistakes an id such as "constructor".
    const rows = pairs(document).map((pair) => pair.map((id) => `${id}\0`));
    return writeExcelFile([['Source', 'Target'], ...rows]).toBuffer();
  },
};
