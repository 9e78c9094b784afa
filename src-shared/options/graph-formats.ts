export const FORMAT_TITLES = {
  edgelist: 'Edge list',
  'edge-table': 'Edge table (CSV)',
  'adjacency-list': 'Adjacency list',
  'adjacency-matrix': 'Adjacency matrix',
  'matrix-market': 'Matrix Market',
  graphml: 'GraphML',
  gexf: 'GEXF',
  gml: 'GML',
  pajek: 'Pajek',
  sif: 'SIF',
  'node-link-json': 'Node-link JSON',
  'cytoscape-json': 'Cytoscape JSON',
  xlsx: 'Excel workbook',
  tgf: 'Trivial Graph Format',
  metis: 'METIS',
  lgl: 'LGL',
  'multiline-adjlist': 'Multi-line adjacency list',
  tuples: 'Tuples in brackets',
  'edge-array': 'Two rows of ends',
  'json-rows': 'JSON records',
  'xml-rows': 'XML rows',
  parquet: 'Parquet',
  mbox: 'Mail archive (mbox)',
};

export type GraphFormat = keyof typeof FORMAT_TITLES;

export const GRAPH_FORMATS = Object.keys(FORMAT_TITLES) as GraphFormat[];
