import { countOf } from '../../src-shared/amounts';
import type { Vertex } from '../../src-shared/graph';
import type { ListMatch, MatchOptions } from '../../src-shared/imports';
import type { Members } from '../../src-shared/network';
import type { IdList } from './lists/line-list';
import { entriesIn } from './lists/list-source';
import { Matcher } from './members/matcher';
import { explainMisses, type Finding } from './members/near-misses';
import { Roster } from './members/roster';
import { quote, quoteAll } from './messages';
import { Reading } from './reading';
import { ByteStream } from './source/byte-stream';
import { fileNameOf } from './source/file';
import { openSource, type Source } from './source/open-source';
import { decodeText } from './source/text';

export type ListSource = { path: string } | { text: string };

/** The members in a list of ids or names: one a line, a column of a table, or any export. */
export function readList(
  from: ListSource,
  members: Members,
  options: MatchOptions = {},
): Promise<ListMatch> {
  const reading = new Reading({});
  reading.encodingFlag = null;
  const roster = new Roster(members);
  return reading.run('path' in from ? fileNameOf(from.path) : 'The list', async () => {
    if ('text' in from && from.text.trim() === '')
      return match({ ids: [], headings: [] }, roster, options, reading);
    const source =
      'path' in from
        ? await openSource(from.path, reading, 'vertices')
        : pasted(from.text, reading);
    return match(await entriesIn(source, roster, options, reading), roster, options, reading);
  });
}

function pasted(text: string, reading: Reading): Source {
  const bytes = new ByteStream([Buffer.from(text)]);
  return { kind: 'text', name: '', text: new ByteStream(decodeText(bytes, reading)) };
}

function match(list: IdList, roster: Roster, options: MatchOptions, reading: Reading): ListMatch {
  const entries = list.ids.map((text, at) => ({ text, label: list.labels?.[at] ?? '' }));
  const settled = { ...options, areIds: list.areIds };
  const matcher = new Matcher(roster, entries, settled, roster.labels, reading);
  const found = new Map(entries.map((entry) => [matcher.textOf(entry), matcher.find(entry)]));
  matcher.checkLabels({ mayDiffer: false });

  const textsWith = (test: (count: number) => boolean): string[] =>
    [...found].filter(([, vertices]) => test(vertices.length)).map(([text]) => text);
  const namesakes = namesakesIn(
    textsWith((count) => count > 1),
    found,
  );
  const findings = [
    ...explainMisses(
      textsWith((count) => count === 0),
      roster,
    ),
    ...namesakes,
  ];
  const idsOf = (vertices: Vertex[]): string[] =>
    [...new Set(vertices)].map((vertex) => roster.idOf(vertex));
  const skipped = reading.skipped.filter(({ reason }) => /footer|totals/.test(reason));
  return {
    ids: idsOf([...found.values()].filter(({ length }) => length === 1).flat()),
    unknown: textsWith((count) => count !== 1),
    findings: findings.map(({ text }) => text),
    likelyIds: idsOf(findings.flatMap(({ vertices }) => vertices)),
    namesakeIds: idsOf(namesakes.flatMap(({ vertices }) => vertices)),
    notes: [
      ...reading.warnings.map(({ text }) => text),
      ...noteOn(list.headings),
      ...skipped
        .slice(0, 1)
        .map(({ line }) => `From line ${line} on, the rows were taken for a footer.`),
    ],
  };
}

function namesakesIn(names: string[], found: Map<string, Vertex[]>): Finding[] {
  if (names.length === 0) return [];
  const bearers = names.map((name) => found.get(name) ?? []);
  const text = `${countOf(names.length, 'name is', 'names are')} shared, as ${quote(names[0])} by ${bearers[0].length} members. Only ids tell them apart.`;
  return [{ text, vertices: bearers.flat() }];
}

/** Names the lines that were passed over, since a title can look just like a stranger's id. */
function noteOn(headings: readonly string[]): string[] {
  const doubtful = headings.filter((heading) => !/^ids?$/i.test(heading));
  if (doubtful.length === 0) return [];
  const verdict =
    doubtful.length === 1
      ? 'is not in the graph, and was taken for a heading'
      : 'are not in the graph, and were taken for headings';
  return [`${quoteAll(doubtful)} ${verdict}.`];
}
