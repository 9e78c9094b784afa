/** The objects of a JSON array or of JSON Lines, or of one list within a larger object. */
import { InputError } from '../../../src-shared/errors';
import type { ByteStream } from '../bytes/byte-stream';
import { isObject, jsonSteps, textOf, type Json, type JsonObject, type JsonVisitor } from './json';
import type { DataRecord } from './rows';

const OPENING_BYTES = 1 << 20;
const MOST_OUTER_FIELDS = 50;
const LIST_OF_OBJECTS = /"([^"\\]+)"\s*:\s*\[\s*\{/g;
/** Chats and forums write other lists first, and a whole Telegram account writes many. */
const LIST_OF_MESSAGES = /"(messages|posts|latest_posts)"\s*:\s*\[\s*[{\]]/;
const TELEGRAM_ACCOUNT = /^\{\s*"about": "Here is the data you requested/;
/** As pandas and Discourse's Data Explorer write a table. */
const COLUMNS_AND_ROWS = /"columns"\s*:\s*\[\s*"[^]*?"(rows|data)"\s*:\s*\[\s*\[/;
const STARTS_WITH_LIST = /^\{\s*"[^"]*"\s*:\s*(\[\s*[^{[\s]|\{\s*(\}|"[^"]*"\s*:\s*\{))/;
const GRAPH_KEY =
  /"(nodes|vertices|edges|links|elements|connections|edge_index|graphs?|source|id)"\s*:/i;
const GRAPH_LIST =
  /"(nodes|vertices|nodeDataArray|elements|graphs?)"\s*:\s*[[{]|"(edges|links|relationships|linkDataArray|connections|edge_index)"\s*:\s*\[/i;
/** The items of Cytoscape and of Neo4j, which may each be a vertex or an edge; or a whole graph. */
const GRAPH_ELEMENTS =
  /^[[\s]*\{\s*("data"\s*:\s*\{\s*"(id|source)"|[^{}]*"(type"\s*:\s*"node"|group"\s*:\s*"(nodes|edges)"|(nodes|elements)"\s*:\s*[[{]))/;
const NAMED_FOR_RECORDS =
  /^(data|rows|results|records|items|value)$|follow|friend|comment|repl|interaction|ties|events/i;
/** A list of plain values, or an object of such objects or of numbered values, at the top. */
const COLUMN_BY_COLUMN = /^\{[^{[]*(\[|\{\s*"\d+"|(\{[^{}]*\}[^{}]*){3})/;
const GRAPHQL_PAGE = /"edges"\s*:\s*\[\s*\{\s*"(node|cursor)"/;
/** What an API gives at one call. */
const PAGE = /^[[\s]*\{[^{}[\]]*"(data|results|items|value)"\s*:\s*\[\s*\{/;

/** The start of a text, by which its kind of JSON is told. */
export async function jsonOpening(text: ByteStream): Promise<string> {
  return (await text.peek(OPENING_BYTES)).toString().trimStart();
}

/** In an array, commas would stand between the objects. */
export function isJsonLines(opening: string): boolean {
  return /\}\s*\n\{/.test(opening);
}

/** `{"a": ["b", "c"]}` or `{"a": {"b": {}, "c": {}}}`. */
export function isNeighborMap(opening: string): boolean {
  return (
    STARTS_WITH_LIST.test(opening) &&
    !GRAPH_KEY.test(opening) &&
    !isJsonLines(opening) &&
    !COLUMNS_AND_ROWS.test(opening)
  );
}

/** As opposed to a graph that is declared, with its vertices and its edges. */
export function holdsRecords(opening: string): boolean {
  if (GRAPH_ELEMENTS.test(opening)) return false;
  if (messageListIn(opening) !== undefined || GRAPHQL_PAGE.test(opening)) return true;
  if (opening.startsWith('[') || isJsonLines(opening)) return /^(\[\s*)?\{|^\[\s*\]/.test(opening);
  return !GRAPH_LIST.test(opening) && !isNeighborMap(opening);
}

function messageListIn(opening: string): string | undefined {
  if (!opening.startsWith('{')) return undefined;
  return TELEGRAM_ACCOUNT.test(opening) ? 'messages' : LIST_OF_MESSAGES.exec(opening)?.[1];
}

/** The keys of the lists that hold the records: of any list if there are none, and undefined where the records stand at the top. */
function listsIn(opening: string): string[] | undefined {
  const named = messageListIn(opening) ?? PAGE.exec(opening)?.[1];
  if (named !== undefined) return [named];
  if (!opening.startsWith('{') || isJsonLines(opening)) return undefined;
  const lists = Array.from(opening.matchAll(LIST_OF_OBJECTS), ([, key]) => key);
  const likely =
    COLUMNS_AND_ROWS.exec(opening)?.[1] ?? lists.find((key) => NAMED_FOR_RECORDS.test(key));
  if (likely === undefined && lists.length === 0 && COLUMN_BY_COLUMN.test(opening))
    throw new InputError(
      "This JSON is one object, and no list of records. In pandas, save it with orient='records'.",
    );
  return likely === undefined ? (lists.length > 0 ? [] : undefined) : [likely];
}

/** What stands around the list, such as the chat's id, and the file's `folder`, come under `outer`. */
export async function* jsonRecords(text: ByteStream, folder: string): AsyncGenerator<DataRecord[]> {
  const opening = await jsonOpening(text);
  const lists = listsIn(opening);
  const records: DataRecord[] = [];
  const columns: string[] = [];
  const around = new Map<string, Json>(folder === '.' ? [] : [['folder', folder]]);
  let outer: JsonObject | undefined;
  const isRecord = (path: readonly unknown[]): boolean =>
    !lists || (typeof path.at(-1) === 'number' && (lists.length === 0 || path.at(-2) === lists[0]));
  const take: JsonVisitor['take'] = (value, path, line) => {
    if (isRecord(path)) {
      const fields = Array.isArray(value)
        ? Object.fromEntries(columns.map((name, at) => [name, value[at]]))
        : value;
      if (around.size > 0) outer ??= Object.fromEntries(around);
      if (isObject(fields))
        records.push({ line, fields: outer ? Object.assign(fields, { outer }) : fields });
    } else if (path[0] === 'columns') {
      columns.push(textOf(value));
    } else if (typeof path.at(-1) === 'string') {
      const name = path.slice(path.findLastIndex((key) => typeof key === 'number') + 1).join('.');
      if (around.has(name) || around.size < MOST_OUTER_FIELDS) around.set(name, value);
      outer = undefined;
    }
  };
  const enters: JsonVisitor['enters'] = (path, isArray) =>
    (path.length === 0 && isArray) || !isRecord(path);
  const steps = jsonSteps(text, { enters, take });
  while (!(await steps.next()).done) yield records.splice(0);
}
