/** What the names in a header say about their columns. */
import { InputError } from '../../../src-shared/errors';
import { quote, quoteAll } from '../basics/messages';

export type ColumnPair = [source: number, target: number];

/** Words for the two ends of an edge, the most telling first. */
const END_WORDS = [
  'source target, from to, src dst, src dest, src tgt, src trg, src target, source destination',
  'source dest, start end, origin destination, origin dest, sender receiver, sender recipient',
  'ego alter, follower followee, follower followed, follower following, caller callee',
  'sender to, sender recipients, from recipient, from recipients, buyer seller, calling called, rater rated',
  'caller receiver, parent child, head tail, citing cited, subject object, quelle ziel, von nach',
  'origen destino, origem destino, source cible, bron doel, источник цель, 源 目标',
]
  .flatMap((line) => line.split(', '))
  .map((pair) => pair.split(' '));
/** Ends that are told apart by counting, as in `node1` and `node2`. */
const END_COUNTERS = [
  ['1', '2'],
  ['a', 'b'],
  ['0', '1'],
  ['one', 'two'],
];
/** Letters that name ends in a header, but could as well be ids. */
const END_LETTERS = ['u v', 'i j'].map((pair) => pair.split(' '));

const MEMBER =
  /^(n?id|node|vertex|user|member|person|people|name|username|userid|actor|author|customer|account|employee|student|friend|contact|email|key|handle|gene|protein|interactor|character|entity|item|page|paper|label|mentor|mentee|manager|partner|player|team|company|org|column|col|anchor)s?$/;
const ID_NOUN =
  /^(vertices|identifier|uid|uuid|guid|login|mail|follower|candidate|subscriber|client)s?$/;
const ID_QUALIFIER =
  /^(e|list|of|to|number|no|nr|code|address|screen|shared|excluded?|keep|kept|only|eligible)$/;
const DETAIL =
  /^(weights?|wt|value|count|score|strength|rating|amount|cost|distance|duration|frequency|freq|time|times|timestamp|timeset|date|datetime|year|month|day|at|type|kind|interaction|relation|relationship|sign|color|colour|directed|index|unnamed|edge|suid|lat|lon|lng|latitude|longitude|port|body|text|content|selftext|outer|b?cc)$/;
const TIME =
  /^(time|timestamp|ts|t|date|datetime|datum|year|month|day|at|when|created|sent|epoch|utc)$/;
const WEIGHT = /^(weights?|wt|w|value|count|score|strength|rating|frequency|freq|amount)$/;
/** What a member is called in a table that has a row for each. */
const OWN_NOUN =
  /^(node|vertex|user|userid|uid|member|person|people|actor|author|customer|client|subscriber|account|employee|student|contact|player|participant|respondent|ego)s?$/;
/** What a member is to another. */
const RELATION =
  /^(friend|mentor|mentee|manager|boss|supervisor|partner|peer|colleague|referrer|referred|inviter|invited|follower|followee|sender|recipient|receiver|alter|parent)s?$/;
const GROUP =
  /^((group|team|club|event|meeting|org|organi[sz]ation|project|movie|film|item|product|course|channel|forum|subreddit|topic|thread|board|committee|repo|repository|affiliation|department|room|venue|tag|paper)s?|compan(y|ies)|communit(y|ies)|class(es)?)$/;
const TRAIT =
  /^(label|name|firstname|lastname|surname|title|email|mail|phone|age|gender|sex|city|town|country|region|plan|segment|cost|price|value|revenue|salary|rate|acceptance|status|role)$/;
const PLAIN_WEIGHT =
  /^((edge|tie|link|total) )?(weights?|wt|w|strength|value|count|freq|frequency)$/;

/** `FromNodeId`, `from_node_id` and `From node ID` all give from, node, id. */
export function wordsOf(name: string): string[] {
  const spaced = name
    .slice(0, 200)
    .normalize('NFKC')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/\b(to|b?cc)[ _]recipients/, '$1')
    .replace(/\b(source|target|from|to|src|dst|start|end)(node|user|n?id)/g, '$1 $2');
  return spaced.match(/\p{L}+|\d+/gu) ?? [];
}

/** `FromNodeId` gives `from node id`. */
export function phraseOf(name: string): string {
  return wordsOf(name).join(' ');
}

/** The test of whether some word of a name fits one of the patterns. */
function hasWord(...patterns: RegExp[]): (name: string) => boolean {
  return (name) => wordsOf(name).some((word) => patterns.some((pattern) => pattern.test(word)));
}

export const namesMember = hasWord(MEMBER);
export const namesPerson = hasWord(OWN_NOUN, RELATION);
export const namesTime = hasWord(TIME);
export const namesWeight = hasWord(WEIGHT);
export const namesGroup = hasWord(GROUP);
/** Whether a column says something about a member. */
export const namesTrait = hasWord(TRAIT);

/** Whether a name says that its column holds ids, as `Member ID` does and `no-such-user` does not. */
export function namesIds(name: string): boolean {
  const words = wordsOf(name);
  const isNoun = (word: string): boolean => MEMBER.test(word) || ID_NOUN.test(word);
  if (words.length === 2 && /^ids?$/.test(words[1]) && !/^(no|bad|unknown|missing)$/.test(words[0]))
    return true;
  return words.some(isNoun) && words.every((word) => isNoun(word) || ID_QUALIFIER.test(word));
}

/** Whether a column says something about an edge, and so is not one of its ends. */
export function namesDetail(name: string): boolean {
  const words = wordsOf(name);
  return words.length === 0 || words.some((word) => DETAIL.test(word));
}

/** Whether a column can only be the weight of the tie, where a rating or an amount may be 0. */
export function namesPlainWeight(name: string): boolean {
  return PLAIN_WEIGHT.test(phraseOf(name));
}

/** `user_id` does, and neither `id` nor `manager_id` nor `reply_to_user_id`. */
export function namesOwnId(name: string): boolean {
  const words = wordsOf(name);
  return (
    words.some((word) => OWN_NOUN.test(word)) &&
    words.every((word) => OWN_NOUN.test(word) || /^(ids?|no|nr|number|key|code)$/.test(word))
  );
}

/** The message that a row replies to, or its author. */
export function namesParent(name: string): boolean {
  return /\b(parent|repl(y|ied|ies) to|replyto|response to)\b/.test(phraseOf(name));
}

export function namesRowNumber(name: string): boolean {
  return /^(id|no|nr|row|x)$/i.test(name);
}

export function namesLabel(name: string): boolean {
  return /^(label|(full[ _]?|display[ _]?)?name)$/i.test(name);
}

/** Whether two names only count the ends of a tie, as `member_a` and `member_b` do, and give them no roles. */
export function namePeers(first: string, second: string): boolean {
  const words = [first, second].map(wordsOf);
  const marks = [...END_COUNTERS, ...END_LETTERS, ['x', 'y'], ['left', 'right']];
  return marks.some((pair) => pairsDifferingIn(words, pair).length > 0);
}

export function findEndColumns(names: readonly string[]): ColumnPair | undefined {
  return namedEnds(names).at(0);
}

/** The pairs of columns whose names differ only in the words for an edge's ends, likeliest first. */
export function namedEnds(names: readonly string[]): ColumnPair[] {
  // Neo4j writes `:START_ID(Person)`.
  const words = names.slice(0, 200).map((name) => wordsOf(name.replace(/(?<=ID)\(.*\)$/, '')));
  const isPlain = (column: number): boolean => !words[column].some((word) => DETAIL.test(word));
  const pairs = (ends: string[][]): ColumnPair[] =>
    ends.flatMap((end) => pairsDifferingIn(words, end)).filter(([source]) => isPlain(source));
  const preference = ([source]: ColumnPair): number => {
    const own = words[source];
    if (own.length === 1 || own.includes('id') || own.at(-1) === 'address') return 0;
    return namesMember(names[source]) ? 1 : 2;
  };
  const counted = pairs(END_COUNTERS).filter(([source]) => namesMember(names[source]));
  const lettered = pairs(END_LETTERS).filter(([source]) => words[source].length === 1);
  const ranked = [...pairs(END_WORDS), ...counted].sort((a, b) => preference(a) - preference(b));
  return [...ranked, ...lettered];
}

function pairsDifferingIn(words: string[][], [first, second]: string[]): ColumnPair[] {
  return words.flatMap((source, column): ColumnPair[] => {
    if (!source.includes(first)) return [];
    const expected = source.map((word) => (word === first ? second : word)).join(' ');
    const target = words.findIndex((other) => other.join(' ') === expected);
    return target < 0 ? [] : [[column, target]];
  });
}

/** Finds a column by its name in any letter case, or by its number from 1. */
export function findColumn(names: readonly string[], wanted: string): number {
  const folded = wanted.trim().toLowerCase();
  const column = [
    names.indexOf(wanted),
    names.findIndex((name) => name.toLowerCase() === folded),
    /^\d+$/.test(folded) && Number(folded) <= names.length ? Number(folded) - 1 : -1,
  ].find((index) => index >= 0);
  if (column !== undefined) return column;
  throw new InputError(`There is no column ${quote(wanted)}. The columns are ${quoteAll(names)}.`);
}

/** A name for each of `width` columns, none empty and no two alike. */
export function distinctNames(header: readonly string[] | null, width: number): string[] {
  const taken = new Set<string>();
  for (let column = 0; column < width; column++) {
    let name = header === null ? String(column + 1) : header[column] || `column ${column + 1}`;
    while (taken.has(name)) name += ` (${column + 1})`;
    taken.add(name);
  }
  return [...taken];
}
