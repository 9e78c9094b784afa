/** Whether the rows of a table are messages, and which columns hold the author, the message and its parent. */
import { maxBy } from 'es-toolkit';
import { InputError } from '../../../../src-shared/errors';
import { option } from '../../../../src-shared/options/mentions';
import { allDistinct, overlap } from '../../basics/cells';
import { Ambiguity, quote } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { columnOf, type Row } from '../../records/rows';
import {
  findColumn,
  findEndColumns,
  namesDetail,
  namesParent,
  namesPerson,
  namesTrait,
} from '../../table/column-names';
import type { TieTable } from '../tie-table';
import type { ReplyRoles } from './known-exports';
import { knownExportOf, TemplateReader } from './templates';

const ROLES = ['author', 'message', 'parent'] as const;
type Columns = Partial<Record<(typeof ROLES)[number] | 'name' | 'target', number>>;

const PERSON =
  /\b(author|user(name)?|owner|sender|from|poster|commenter|creator|by|member)( (id|(screen |user |display )?name|username|login|handle|email))?$|screen name$/;
const WHO = /\b(name|email|uid|account|login|handle|nick(name)?)$/;
const RECIPIENT = /^(to|recipient|receiver)s?\b(?! pid)/;
const MOST_COLUMNS = 100;
const MESSAGE = /\b(author|post|message|msg|comment|tweet|reply|thread|topic|body|text|content)\b/;
const MESSAGE_ID = /^((post|message|msg|comment|tweet|status) )?id( str)?$|^post (no|nr|number)$/;
const THREAD = /^(thread|topic|conversation|chat|channel)( id)?$/;
/** Reddit puts the kind of a parent before its id. */
const KIND = /^t[13]_/;
const FLAGS = `${option('authorColumn')}, ${option('messageColumn')} and ${option('parentColumn')}`;

/** Undefined for a table of pairs. */
export function findReplies(tied: TieTable, reading: Reading): ReplyRoles | undefined {
  const { options, detected } = reading;
  const { names, layout } = tied;
  const given: Columns = {};
  for (const role of ROLES) {
    const name = options[`${role}Column`];
    if (name !== undefined) given[role] = findColumn(names, name);
  }
  const isAsked = Object.keys(given).length > 0;
  const isOfPairs = (options.sourceColumn ?? options.targetColumn) !== undefined || options.groups;
  if (isAsked && isOfPairs) throw new InputError(`${FLAGS} go with no other way to make ties.`);
  if (isOfPairs || !(layout.header || isAsked)) return undefined;

  const reader = new TemplateReader(names);
  let roles: ReplyRoles | undefined = knownExportOf(names, layout.body);
  const isKnown = (role: keyof Columns): boolean =>
    reader.columnsIn(roles?.[role]).includes(given[role] ?? -1);
  if (!roles || ROLES.some((role) => role in given && !isKnown(role))) {
    const columns = isAsked
      ? { ...likelyColumns(tied), name: undefined, target: undefined, ...given }
      : settledColumns(tied, reading);
    roles = rolesOf(tied, columns);
  }
  if (!roles && isAsked) throw new InputError(`Ties by reply need all of ${FLAGS}.`);
  for (const role of roles ? ROLES : [])
    detected[`${role}Column`] =
      names[reader.columnsIn(roles?.[role])[0]] ?? options[`${role}Column`];
  return roles;
}

function rolesOf({ layout, words }: TieTable, columns: Columns): ReplyRoles | undefined {
  if (ROLES.some((role) => columns[role] === undefined)) return undefined;
  const { author, name, message, parent, target } = columns;
  const cellOf = (column?: number, scope = ''): string[] =>
    column === undefined ? [] : [`${scope}{#${column}}`];
  // Messages may be numbered anew in each thread.
  const thread = words.findIndex((own, at) => THREAD.test(own) && at !== parent && at !== message);
  const scope =
    thread < 0 || allDistinct(columnOf(layout.body, message ?? 0)) ? '' : `{#${thread}}/`;
  const hasKinds = (column = 0): boolean =>
    columnOf(layout.body, column).some((id) => KIND.test(id));
  const withKind = [`t1_{#${message}}{#${parent}=.+}`, `t3_{#${message}}`];
  const botMarks = [...words.keys()].filter(
    (at) => /\b(bot|(user|author) type)$/.test(words[at]) && !namesParent(words[at]),
  );
  return {
    author: cellOf(author),
    name: cellOf(name),
    message: hasKinds(parent) && !hasKinds(message) ? withKind : cellOf(message, scope),
    parent: cellOf(parent, scope),
    target: cellOf(target),
    bot: botMarks.map((mark) => `{#${author}}{#${mark}=true|t|1|yes|bot}`),
  };
}

/** By their names, and else by their cells: a message's id comes once, and its parent is such an id. */
function likelyColumns({ words, layout: { body } }: TieTable): Columns {
  const cellsOf = (column: number): string[] =>
    columnOf(body, column).map((cell) => cell.replace(KIND, '').replace(/\.0$/, ''));
  const where = (test: (own: string, column: number) => boolean): number[] =>
    [...words.keys()]
      .slice(0, MOST_COLUMNS)
      .filter((at) => !words[at].startsWith('outer') && test(words[at], at));
  const people = where((own) => PERSON.test(own) && !namesParent(own));
  const keys = where((own, at) => MESSAGE_ID.test(own) || (at < 2 && allDistinct(cellsOf(at))));
  const fit = (parent: number, key: number): number => overlap(cellsOf(key), cellsOf(parent));
  const drawsOnKey = (own: string, at: number): boolean =>
    !namesPerson(own) &&
    !namesDetail(own) &&
    !namesTrait(own) &&
    (cellsOf(at).length < body.length || own === 'root id') &&
    keys.some((key) => key !== at && 2 * fit(at, key) > Math.max(2, new Set(cellsOf(at)).size));
  const isNamed = (own: string): boolean =>
    namesParent(own) && !PERSON.test(own) && !/\b(name|count|at|date|time)$/.test(own);
  const parent = where(isNamed).at(0) ?? where(drawsOnKey).at(0);
  if (parent === undefined) return { author: people.at(0) };

  const merit = (key: number): number =>
    fit(parent, key) + (allDistinct(cellsOf(key)) ? body.length : 0);
  const mayBeMessage = (key: number): boolean =>
    key !== parent && (MESSAGE_ID.test(words[key]) || fit(parent, key) > 0);
  const message = maxBy(keys.filter(mayBeMessage), merit);
  const recurring = where(
    (own, at) => ![message, parent].includes(at) && WHO.test(own) && !allDistinct(cellsOf(at)),
  );
  const others = people.filter((column) => column !== message);
  // WordPress gives all guests the id 0.
  const guestsBy = (id: number): Row[] => body.filter(({ cells }) => cells[id] === '0');
  const hasGuests = (id: number): boolean =>
    others.some((name) => new Set(columnOf(guestsBy(id), name)).size > 1);
  const named = others.filter((column) => !hasGuests(column));
  const author =
    named.find((column) => /\bid$/.test(words[column])) ?? named.at(0) ?? recurring.at(0);
  // A bare `reply_to` may as well hold the member who is replied to.
  const mayBeMember = (key: number): boolean =>
    !/\bid\b/.test(words[parent]) && people.some((own) => fit(parent, own) > fit(parent, key));
  if (message === undefined || people.includes(message) || mayBeMember(message)) return { author };
  const isAuthors = (own: string): boolean =>
    own.endsWith(' id') === words[author ?? 0].endsWith(' id');
  const target = where((own) => namesParent(own) && PERSON.test(own) && isAuthors(own)).at(0);
  const name = others.find((column) => column !== author && !/\b(id|email)$/.test(words[column]));
  return { author, name, message, parent, target };
}

/** A sender and a recipient go first. An id and a parent may also make a tree of members. */
function settledColumns(tied: TieTable, reading: Reading): Columns {
  const { names, words } = tied;
  const columns =
    findEndColumns(names) || words.some((own) => RECIPIENT.test(own)) ? {} : likelyColumns(tied);
  const [authorColumn, messageColumn, parentColumn] = ROLES.map(
    (role) => names[columns[role] ?? -1],
  );
  const areMessages = words.some((own) => MESSAGE.test(own));
  if (!parentColumn || (areMessages && authorColumn && namesParent(parentColumn))) return columns;
  const asTree = { sourceColumn: messageColumn, targetColumn: parentColumn };
  if (!authorColumn && !areMessages) {
    if (names.length > 2) reading.options = { ...reading.options, ...asTree };
    return {};
  }
  const asReplies = { authorColumn, messageColumn, parentColumn };
  const finding = `The column ${quote(parentColumn)} points to other rows.`;
  const readings = [{ title: 'The rows are members', options: asTree }];
  throw authorColumn
    ? new Ambiguity(finding, [{ title: 'The rows are replies', options: asReplies }, ...readings])
    : new Ambiguity(`${finding} If they are replies, give ${FLAGS}.`, readings);
}
