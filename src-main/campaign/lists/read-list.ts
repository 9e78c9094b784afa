import { countOf } from '../../../src-shared/amounts';
import type { Vertex } from '../../../src-shared/graph';
import type { ListMatch, ListOptions, MatchOptions } from '../../../src-shared/imports';
import type { Members } from '../../../src-shared/network';
import { quote, quoteAll } from '../../formats/basics/messages';
import { Reading } from '../../formats/basics/reading';
import { ByteStream } from '../../formats/bytes/byte-stream';
import { fileNameOf } from '../../formats/bytes/file';
import { NAMED_FOR_MEMBERS, onlyFileIn } from '../../formats/bytes/parts';
import { openSource, type FileSource } from '../../formats/bytes/source';
import { decodeText } from '../../formats/bytes/text';
import { isBlank } from '../../formats/ties/detect-format';
import { Matcher } from '../members/matcher';
import { explainMisses } from '../members/near-misses';
import { refuseRounded, whoMayBeMeant } from '../members/opt-outs';
import { Roster } from '../members/roster';
import type { IdList } from './line-list';
import { entriesIn } from './list-source';

export type ListSource = { path: string } | { text: string };

/** One entry of a list. */
interface Match {
  text: string;
  /** Several, for a name that members share. */
  named: Vertex[];
  key: MatchOptions['matchBy'];
}

type Verdict = Omit<ListMatch, 'notes'>;

/** The members in a list of ids or names: one a line, a column of a table, or any export. */
export function readList(
  from: ListSource,
  members: Members,
  options: ListOptions = {},
): Promise<ListMatch> {
  const reading = new Reading({ entry: options.entry });
  reading.encodingOption = null;
  const roster = new Roster(members);
  return reading.run('path' in from ? fileNameOf(from.path) : 'The list', async () => {
    const source = await sourceOf(from, options, reading);
    const mayBeBlank = 'text' in from || options.saysNo !== undefined;
    const isEmpty = mayBeBlank && source.kind === 'text' && (await isBlank(source));
    const isVertex = (text: string): boolean =>
      roster.knows(text, options) ||
      (options.saysNo !== undefined && whoMayBeMeant(roster, text, options.matchBy).length > 0);
    const lists = isEmpty
      ? []
      : await entriesIn(source, isVertex, { ...options, labels: roster.labels }, reading);
    const matches = lists.flatMap((list) => matchesIn(list, roster, options, reading));
    const headings = lists.flatMap((list) => list.headings).filter((text) => !/^ids?$/i.test(text));
    const verdict = options.saysNo
      ? takingInNearMatches(matches, headings, roster, options)
      : takingExactMatches(matches, roster, options);
    const footer = reading.skipped.find(({ reason }) => /footer|totals/.test(reason));
    const notes = [
      ...reading.notes,
      ...noteOn(headings),
      ...(footer ? [`From line ${footer.line} on, the rows were taken for a footer.`] : []),
    ];
    return { ...verdict, notes };
  });
}

async function sourceOf(
  from: ListSource,
  options: ListOptions,
  reading: Reading,
): Promise<FileSource> {
  // Beside a file of members there may be one of those who left.
  const likelyName = options.saysNo ? undefined : NAMED_FOR_MEMBERS;
  if ('path' in from) return onlyFileIn(await openSource(from.path, reading), reading, likelyName);
  const bytes = new ByteStream([Buffer.from(from.text)]);
  return { kind: 'text', name: '', text: new ByteStream(decodeText(bytes, reading)) };
}

function matchesIn(list: IdList, roster: Roster, options: MatchOptions, reading: Reading): Match[] {
  const entries = list.ids.map((text, at) => ({ text, label: list.labels?.[at] ?? '' }));
  const settled = { ...options, areIds: list.areIds };
  const matcher = new Matcher(roster, entries, settled, roster.labels, reading);
  const found = new Map(entries.map((entry) => [matcher.textOf(entry), matcher.find(entry)]));
  matcher.checkLabels({ mayDiffer: false });
  return [...found].map(([text, named]) => ({ text, named, key: matcher.key }));
}

function takingExactMatches(
  matches: readonly Match[],
  roster: Roster,
  options: MatchOptions,
): Verdict {
  const missed = matches.filter(({ named }) => named.length === 0).map(({ text }) => text);
  const shared = matches.filter(({ named }) => named.length > 1);
  const onShared = ({ text, named }: Match): string =>
    `${countOf(shared.length, 'name is', 'names are')} shared, as ${quote(text)} by ${named.length} members. Only ids tell them apart.`;
  return {
    ids: roster.idsOf(matches.flatMap(({ named }) => (named.length === 1 ? named : []))),
    unknown: matches.filter(({ named }) => named.length !== 1).map(({ text }) => text),
    aliases: [],
    findings: [...explainMisses(missed, roster, options), ...shared.slice(0, 1).map(onShared)],
  };
}

/** Better one member too many left in peace than one asked against their will. */
function takingInNearMatches(
  matches: readonly Match[],
  headings: readonly string[],
  roster: Roster,
  { saysNo }: ListOptions,
): Verdict {
  const texts = matches.map(({ text }) => text);
  refuseRounded(texts, roster);
  const meant = matches.map(({ text, named, key }) => {
    // A refusal is one person's answer. It bars their look-alikes when a run is made.
    const isSettled = saysNo === 'refusal' && named.length === 1;
    const near = isSettled ? [] : whoMayBeMeant(roster, text, key);
    const vertices = [...new Set([...named, ...near])];
    return { text, vertices, guessed: vertices.slice(named.length === 1 ? 1 : 0) };
  });
  const guesses = meant.filter(({ guessed }) => guessed.length > 0);
  const onGuesses = ({ text, guessed }: (typeof meant)[number]): string =>
    `${countOf(guesses.length, 'entry was', 'entries were')} taken for members with a similar id or name, as ${quote(text)} for ${quoteAll(roster.idsOf(guessed))}.`;
  const isAlias = ({ text, vertices }: (typeof meant)[number]): boolean =>
    vertices.length > 0 && vertices.every((vertex) => roster.idOf(vertex) !== text);
  return {
    ids: roster.idsOf(meant.flatMap(({ vertices }) => vertices)),
    unknown: meant.filter(({ vertices }) => vertices.length === 0).map(({ text }) => text),
    // What passes for a heading here may be a member next month.
    aliases: [...meant.filter(isAlias).map(({ text }) => text), ...headings],
    findings: guesses.slice(0, 1).map(onGuesses),
  };
}

/** Names the lines that were passed over, since a title can look just like a stranger's id. */
function noteOn(headings: readonly string[]): string[] {
  if (headings.length === 0) return [];
  const verdict =
    headings.length === 1
      ? 'is not in the graph, and was taken for a heading'
      : 'are not in the graph, and were taken for headings';
  return [`${quoteAll(headings)} ${verdict}.`];
}
