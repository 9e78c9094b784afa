import { columnsUsedBy, type CampaignPlan } from './plan';

export const EXPORT_CONTENTS = [
  'anchors',
  'followers',
  'graph',
  'subgraph',
  'report',
  'results',
] as const;
export type ExportContent = (typeof EXPORT_CONTENTS)[number];

/** What can be exported, and the file extensions that choose its format. */
export const EXPORTS: Record<ExportContent, { title: string; extensions: readonly string[] }> = {
  anchors: { title: 'Call list', extensions: ['csv', 'xlsx', 'json', 'txt'] },
  followers: { title: 'Followers', extensions: ['csv', 'xlsx', 'json', 'txt'] },
  graph: { title: 'Graph with roles', extensions: ['graphml', 'gexf'] },
  subgraph: { title: 'Graph of anchors and followers', extensions: ['graphml', 'gexf'] },
  report: { title: 'Report', extensions: ['html'] },
  results: { title: 'Results of the campaign', extensions: ['csv', 'xlsx', 'json'] },
};

/** The app can also print the report. */
export function extensionsInApp(content: ExportContent): readonly string[] {
  return [...(content === 'report' ? ['pdf'] : []), ...EXPORTS[content].extensions];
}

export const EXTENSION_TITLES: Partial<Record<string, string>> = {
  csv: 'CSV',
  xlsx: 'Excel workbook',
  json: 'JSON',
  txt: 'Plain ids',
  graphml: 'GraphML, for Cytoscape',
  gexf: 'GEXF, for Gephi',
  pdf: 'PDF',
  html: 'Web page to share',
};

/** A list is for those who make the calls. A report or a graph is passed around, and holds no more than it must. */
export function usualColumns(
  content: ExportContent,
  plan: CampaignPlan,
  names: readonly string[],
): string[] {
  const used = columnsUsedBy(plan);
  const isList = content === 'anchors' || content === 'followers';
  return names.filter((name) => isList || used.includes(name));
}

/** Said whenever a CSV is written without its apostrophes. */
export const VERBATIM_RISK =
  'Do not open this file in a spreadsheet: it would run any cell that starts with =, +, - or @ as a formula.';

/** Of a saved image. */
export const PRINT_PIXELS_PER_INCH = 300;
