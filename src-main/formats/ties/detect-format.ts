import { InputError } from '../../../src-shared/errors';
import type { GraphFormat } from '../../../src-shared/options/graph-formats';
import type { Reading } from '../basics/reading';
import type { FileSource, TextSource } from '../bytes/source';
import { holdsRecords, jsonOpening } from '../records/json-rows';
import { detectLineLayout } from './declared/lines';

const START_BYTES = 1 << 14;
const COMMENT_LINES = /^(?:\s*[#%].*\n)*\s*/;
const XML_START =
  /^<(\?xml|!--|!doctype|([\w.-]+:)?(graphml|gexf|graph|html)[\s>]|[\w:.-]+( [^<>]*=[^<>]*)?>\s*<[\w:.-]+(>|\s[^<>]*=))/i;
const XML_PROLOG = /<\?.*?(\?>|$)|<!--.*?(-->|$)/gs;
const XML_ROOT = /<(?:[\w.-]+:)?([a-z_][\w.-]*)/i;
const JSON_START = /^(\/\/.*\s*)*(\{\s*["}]|\[\s*([{[\]"]|-?\d+\s*[,\]]))/;
const GML_START =
  /^((creator|version|comment|name|label|directed)\s+("[^"]*"|\S+)\s+)*graph\s*(#.*\s*)*\[/i;
const PAJEK_START = /^\*\s?(network|vertices|arcs|edges)(list)?(\s|$)/i;
const CX_START =
  /^\[\s*\{\s*"(numberVerification|CXVersion|metaData|@context"\s*:\s*\[|nodes"\s*:\s*\[\s*\{\s*"@id)/;

/** Formats that would pass for an edge list, and give nonsense. */
const UNSUPPORTED: [RegExp, string][] = [
  [/^(\/\/.*\s*|\/\*[^]*?\*\/\s*)*(strict\s+)?(di)?graph(\s+("[^"]*"|\w+))?\s*\{/i, 'Graphviz DOT'],
  [/^dl[\s,]+(n|nr|nm)\s*=?\s*\d/i, 'UCINET DL'],
  [/^nodedef>/i, 'GDF'],
  [/^\*node data/i, 'Netdraw VNA'],
  [/^\(tlp\s/, 'Tulip'],
  [/^(c( .*)?\s+)*p (edge|col|sp|max) +\d+ +\d+/, 'DIMACS'],
  [/^```(?!(csv|tsv|te?xt)?\s*\n[^<{[*])/, 'a Markdown code block'],
  [/^LEDA\.GRAPH/, 'LEDA'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer in place of the data'],
];

export type Syntax = 'xml' | 'json' | 'other';

export async function isBlank({ text }: TextSource): Promise<boolean> {
  const start = await text.peek(START_BYTES);
  return start.length < START_BYTES && start.toString().trim() === '';
}

export async function startOf(source: TextSource): Promise<string> {
  if (await isBlank(source)) throw new InputError('The file is empty.');
  return (await source.text.peek(START_BYTES)).toString().trimStart();
}

export function syntaxOf(start: string): Syntax {
  return XML_START.test(start) ? 'xml' : JSON_START.test(start) ? 'json' : 'other';
}

/** The format that was given, or else that the content shows; undefined for delimited text, whose shape is found later. */
export async function formatOf(
  source: FileSource,
  { options }: Reading,
): Promise<GraphFormat | undefined> {
  if (source.kind !== 'text') return options.format ?? source.kind;
  const start = await startOf(source);
  if (options.format === 'xlsx') throw new InputError('This is text, not an xlsx workbook.');
  return options.format ?? detectFormat(source, start);
}

async function detectFormat(source: TextSource, start: string): Promise<GraphFormat | undefined> {
  const syntax = syntaxOf(start);
  if (syntax === 'xml') return xmlFormat(start, source.name);
  if (/^%+\s*MatrixMarket/i.test(start)) return 'matrix-market';
  if (CX_START.test(start)) throw notRead("Cytoscape's CX");
  if (isGraph6(start)) throw notRead('graph6, or one of its kin');
  const layout = /^[[\s]*\{\s*"/.test(start) ? undefined : await detectLineLayout(source);
  if (layout) return layout;
  if (syntax === 'json') {
    // The reader of graphs finds out which of its two formats it has.
    return holdsRecords(await jsonOpening(source.text)) ? 'json-rows' : 'node-link-json';
  }

  const body = start.replace(COMMENT_LINES, '');
  if (PAJEK_START.test(body)) return 'pajek';
  if (GML_START.test(body) || (/\.gml$/i.test(source.name) && /^\s*graph\s*\[/m.test(body))) {
    return 'gml';
  }
  if (/\.mtx$/i.test(source.name) && /^(\d+)[ \t]+\1[ \t]+\d+\s/.test(body)) return 'matrix-market';
  const unsupported = UNSUPPORTED.find(([pattern]) => pattern.test(body));
  if (unsupported) throw notRead(unsupported[1]);
  return undefined;
}

export function xmlFormat(start: string, name: string): 'graphml' | 'gexf' | 'xml-rows' {
  const root = XML_ROOT.exec(start.replace(XML_PROLOG, ''))?.[1].toLowerCase();
  if (root === 'graphml' || root === 'gexf') return root;
  if (root === undefined) return /\.gexf$/i.test(name) ? 'gexf' : 'graphml';
  if (root === 'html' || root === 'graph') throw notRead(root === 'html' ? 'a web page' : 'XGMML');
  return 'xml-rows';
}

/** One line for each graph: a character for its size, and then one for every six possible edges. */
function isGraph6(start: string): boolean {
  if (/^>>(graph|sparse|digraph)6<</.test(start)) return true;
  const lines = start.trimEnd().split('\n', 3);
  return lines.every((line) => {
    const size = line.charCodeAt(0) - '?'.charCodeAt(0);
    const isFull = line.length === 1 + Math.ceil((size * (size - 1)) / 12);
    return /^[:&~][?-~]{3,}$/.test(line) || (isFull && /^[?-~]{2,}$/.test(line));
  });
}

function notRead(what: string): InputError {
  return new InputError(
    `This is ${what}, which Holdfast does not read. Save the graph as GraphML, GEXF or CSV.`,
  );
}
