/** Whether the rows of a table are messages, and which columns hold the author, the message and its parent. */
import { InputError } from '../../../../src-shared/errors';
import { allDistinct, overlap } from '../../basics/cells';
import { Ambiguity, argument, quote } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { columnOf } from '../../records/rows';
import { findColumn, namesParent } from '../../table/column-names';
import type { TieTable } from '../tie-table';
import type { KnownExport, ReplyRoles } from './known-exports';
import { knownExportOf, TemplateReader } from './templates';

const ROLES = ['author', 'message', 'parent'] as const;
type Columns = Partial<Record<(typeof ROLES)[number] | 'name' | 'target', number>>;

const PERSON =
  /\b(author|user(name)?|owner|sender|from|poster|commenter|creator|by|member)( (id|(screen |user |display )?name|username|login|handle|email))?$|screen name$/;
const MESSAGE = /\b(author|post|message|msg|comment|tweet|reply|thread|topic|body|text|content)\b/;
const MESSAGE_ID = /^((post|message|msg|comment|tweet|status) )?id( str)?$/;
/** Reddit puts the kind of a parent before its id. */
const KIND = /^t[13]_/;
const FLAGS = '--author-column, --message-column and --parent-column';

/** Undefined for a table of pairs. */
export function findReplies(
  tied: TieTable,
  { options, detected }: Reading,
): ReplyRoles | KnownExport | undefined {
  const { table, names, layout } = tied;
  const given: Columns = {};
  for (const role of ROLES) {
    const name = options[`${role}Column`];
    // The first records may all be posts, which have no parent.
    const late =
      role === 'parent' && name && !/^\d+$/.test(name) ? table.columnFor?.(name) : undefined;
    if (name !== undefined) given[role] = late ?? findColumn(names, name);
  }
  const isAsked = Object.keys(given).length > 0;
  const isOfPairs = (options.sourceColumn ?? options.targetColumn) !== undefined || options.groups;
  if (isAsked && isOfPairs) throw new InputError(`${FLAGS} go with no other way to make ties.`);
  if (isOfPairs || !(layout.header || isAsked)) return undefined;

  const reader = new TemplateReader(names);
  let roles: ReplyRoles | undefined = knownExportOf(names, layout.body);
  const isKnown = (role: keyof Columns): boolean =>
    reader.columnsIn(roles?.[role]).includes(given[role] ?? -1);
  if (!roles || !ROLES.every((role) => !(role in given) || isKnown(role)))
    roles = rolesOf(
      tied,
      isAsked
        ? { ...likelyColumns(tied), name: undefined, target: undefined, ...given }
        : settledColumns(tied),
    );
  if (!roles && isAsked) throw new InputError(`Ties by reply need all of ${FLAGS}.`);
  for (const role of roles ? ROLES : [])
    detected[`${role}Column`] =
      names[reader.columnsIn(roles?.[role])[0]] ?? options[`${role}Column`];
  return roles;
}

function rolesOf({ layout, words }: TieTable, columns: Columns): ReplyRoles | undefined {
  if (ROLES.some((role) => columns[role] === undefined)) return undefined;
  const { author, name, message, parent, target } = columns;
  const cellOf = (column?: number): string[] => (column === undefined ? [] : [`{#${column}}`]);
  const hasKinds = (column = 0): boolean =>
    columnOf(layout.body, column).some((id) => KIND.test(id));
  const withKind = [`t1_{#${message}}{#${parent}=.+}`, `t3_{#${message}}`];
  const botMarks = [...words.keys()].filter(
    (at) => /\bbot$/.test(words[at]) && !namesParent(words[at]),
  );
  return {
    author: cellOf(author),
    name: cellOf(name),
    message: hasKinds(parent) && !hasKinds(message) ? withKind : cellOf(message),
    parent: cellOf(parent),
    target: cellOf(target),
    bot: botMarks.map((mark) => `{#${author}}{#${mark}=true|t|1|yes}`),
  };
}

/** By their names, and by which ids the parents are among. */
function likelyColumns({ words, layout: { body } }: TieTable): Columns {
  const where = (test: (own: string) => boolean): number[] =>
    [...words.keys()].filter((at) => test(words[at]));
  const people = where((own) => PERSON.test(own) && !namesParent(own) && !own.startsWith('outer'));
  const author = people.find((column) => /\bid$/.test(words[column])) ?? people.at(0);
  const name = people.find((column) => column !== author && !/\b(id|email)$/.test(words[column]));
  const [parent] = where(
    (own) => namesParent(own) && !PERSON.test(own) && !/\b(name|count|at|date|time)$/.test(own),
  );
  if (parent === undefined) return { author };
  const parents = columnOf(body, parent).map((cell) => cell.replace(KIND, '').replace(/\.0$/, ''));
  const fit = (column: number): number => overlap(columnOf(body, column), parents);
  const merit = (column: number): number =>
    fit(column) + (allDistinct(columnOf(body, column)) ? body.length : 0);
  const [message] = where((own) => MESSAGE_ID.test(own)).sort((a, b) => merit(b) - merit(a));
  // A bare `reply_to` may as well hold the member who is replied to.
  const mayBeMember =
    !/\bid\b/.test(words[parent]) && people.some((own) => fit(own) > fit(message));
  if (message === undefined || mayBeMember) return { author };
  const isAuthors = (own: string): boolean =>
    own.endsWith(' id') === words[author ?? 0].endsWith(' id');
  const [target] = where((own) => namesParent(own) && PERSON.test(own) && isAuthors(own));
  return { author, name, message, parent, target };
}

/** An id and a parent may also make a tree of members. */
function settledColumns(tied: TieTable): Columns {
  const columns = likelyColumns(tied);
  const [authorColumn, messageColumn, parentColumn] = ROLES.map(
    (role) => tied.names[columns[role] ?? -1],
  );
  const areMessages = tied.words.some((own) => MESSAGE.test(own));
  if (!parentColumn || areMessages === Boolean(authorColumn)) return columns;
  const [author, message, parent] = [authorColumn ?? 'COLUMN', messageColumn, parentColumn].map(
    argument,
  );
  const readings = [
    { title: 'The rows are replies', options: { authorColumn, messageColumn, parentColumn } },
    {
      title: 'The rows are members',
      options: { sourceColumn: messageColumn, targetColumn: parentColumn },
    },
  ];
  throw new Ambiguity(
    `Each row could be a reply to the author of ${quote(parentColumn)}, or a member under that parent. Say which, with ` +
      `--author-column ${author} --message-column ${message} --parent-column ${parent} or --source-column ${message} --target-column ${parent}.`,
    readings.slice(authorColumn ? 0 : 1),
  );
}
