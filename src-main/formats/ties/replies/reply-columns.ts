/** Whether the rows of a table are messages, and which columns hold the author, the message and its parent. */
import { InputError } from '../../../../src-shared/errors';
import { allDistinct, overlap } from '../../basics/cells';
import { Ambiguity, argument, quote } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { columnOf } from '../../records/rows';
import { findColumn, namesParent, wordsOf } from '../../table/column-names';
import type { TieTable } from '../tie-table';
import type { KnownExport, ReplyRoles } from './known-exports';
import { fieldsIn, knownExportOf, TemplateReader } from './templates';

const ROLES = ['author', 'message', 'parent'] as const;
type Columns = Partial<Record<(typeof ROLES)[number] | 'name', number>>;

const PERSON =
  /\b(author|user|username|owner|sender|from|poster|commenter|creator|by|member|screen name)\b/;
/** What a row may say about its author besides who they are. */
const WHO =
  /^(\w+ ){0,2}(author|user|username|owner|sender|from|poster|commenter|creator|by|member|id|name|login|handle|email)$/;
const MESSAGE = /\b(post|message|msg|comment|tweet|status|reply|thread|topic|body|text|content)\b/;
const MESSAGE_ID = /^((post|message|msg|comment|tweet|status) )?id( str)?$/;
/** Reddit puts the kind of a parent before its id. */
const KIND = /^t[13]_/;
const FLAGS = '--author-column, --message-column and --parent-column';

/** A table of pairs has no roles. */
export function findReplies(
  tied: TieTable,
  reading: Reading,
): { roles?: ReplyRoles; known?: KnownExport } {
  const { table, names, layout } = tied;
  const { options, detected } = reading;
  const given: Columns = {};
  for (const role of ROLES) {
    const name = options[`${role}Column`];
    // The first records may all be posts, which have no parent.
    const isLate =
      role === 'parent' && name !== undefined && !names.includes(name) && !/^\d+$/.test(name);
    if (name !== undefined)
      given[role] = (isLate ? table.columnFor?.(name) : undefined) ?? findColumn(names, name);
  }
  const isAsked = Object.keys(given).length > 0;
  if ((options.sourceColumn ?? options.targetColumn) !== undefined || options.groups) {
    if (isAsked)
      throw new InputError(`${FLAGS} do not go with --source-column, --target-column or --groups.`);
    return {};
  }
  if (!layout.header && !isAsked) return {};

  const reader = new TemplateReader(names);
  const columnsOf = (roles: ReplyRoles, role: keyof Columns): number[] =>
    fieldsIn(roles[role])
      .filter((field) => !/^(outer|topic|repo)/.test(field))
      .map((field) => reader.indexOf(field));
  const known = knownExportOf(names, layout.body);
  const isAsKnown =
    known &&
    ROLES.every(
      (role) => given[role] === undefined || columnsOf(known, role).includes(given[role]),
    );
  const roles = isAsKnown
    ? known
    : rolesOf(
        tied,
        isAsked ? { ...likelyColumns(tied), ...given, name: undefined } : settledColumns(tied),
      );
  if (!roles && isAsked) throw new InputError(`Ties by reply need all of ${FLAGS}.`);
  if (!roles) return {};
  for (const role of ROLES) {
    const column = columnsOf(roles, role).find((at) => at >= 0);
    detected[`${role}Column`] = names[column ?? -1] ?? options[`${role}Column`];
  }
  return { roles, known: isAsKnown ? known : undefined };
}

function rolesOf(
  { layout }: TieTable,
  { author, name, message, parent }: Columns,
): ReplyRoles | undefined {
  if (author === undefined || message === undefined || parent === undefined) return undefined;
  const hasKinds = [parent, message].map((column) =>
    columnOf(layout.body, column).some((cell) => KIND.test(cell)),
  );
  const [own, parents] = [`{#${message}}`, `{#${parent}}`];
  return {
    author: [`{#${author}}`],
    name: name === undefined ? [] : [`{#${name}}`],
    message: hasKinds[0] && !hasKinds[1] ? [`t1_${own}{#${parent}=.+}`, `t3_${own}`] : [own],
    parent: [parents],
    bot: (layout.header ?? []).flatMap((title, at) =>
      wordsOf(title).includes('bot') && !namesParent(title)
        ? `{#${author}}{#${at}=true|t|1|yes}`
        : [],
    ),
  };
}

/** By their names, and by which ids the parents are among. */
function likelyColumns({ names, layout: { body } }: TieTable): Columns {
  const words = names.map((name) => wordsOf(name).join(' '));
  const where = (test: (own: string, column: number) => boolean): number[] =>
    [...words.keys()].filter((column) => test(words[column], column));
  const people = where(
    (own) => PERSON.test(own) && WHO.test(own) && !namesParent(own) && !own.startsWith('outer'),
  );
  const author = people.find((column) => /\bid$/.test(words[column])) ?? people.at(0);
  const name = people.find((column) => column !== author && !/\b(id|email)$/.test(words[column]));
  const parent = where(
    (own) => namesParent(own) && !PERSON.test(own) && !/\b(name|count|at|date|time)$/.test(own),
  ).at(0);
  if (parent === undefined) return { author };
  const parents = columnOf(body, parent).map((cell) => cell.replace(KIND, '').replace(/\.0$/, ''));
  const fit = (column: number): number => overlap(columnOf(body, column), parents);
  const message = where((own) => MESSAGE_ID.test(own))
    .sort(
      (a, b) =>
        Number(allDistinct(columnOf(body, b))) - Number(allDistinct(columnOf(body, a))) ||
        fit(b) - fit(a),
    )
    .at(0);
  // A parent may as well be a member: whoever referred this one, or is replied to.
  const isMember = message === undefined || people.some((column) => fit(column) > fit(message));
  return isMember ? { author } : { author, name, message, parent };
}

/** An id and a parent may also make a tree of members. */
function settledColumns(tied: TieTable): Columns {
  const { names } = tied;
  const columns = likelyColumns(tied);
  if (columns.message === undefined || columns.parent === undefined) return {};
  const [message, parent] = [names[columns.message], names[columns.parent]];
  const words = names.map((name) =>
    wordsOf(name)
      .join(' ')
      .replace(/^status$/, ''),
  );
  const areMessages = words.some((own) => MESSAGE.test(own) || /\bauthor\b/.test(own));
  const asPairs = `--source-column ${argument(message)} --target-column ${argument(parent)}`;
  if (columns.author === undefined) {
    if (!areMessages) return {};
    throw new InputError(
      `The rows seem to be messages and replies, and no column names their authors. Give --author-column, or ${asPairs} if they are members.`,
    );
  }
  if (areMessages) return columns;
  const author = names[columns.author];
  throw new Ambiguity(
    `Each row could be a reply by ${quote(author)} to the author of ${quote(parent)}, or a member under that parent. Say which, with ` +
      `--author-column ${argument(author)} --message-column ${argument(message)} --parent-column ${argument(parent)} or ${asPairs}.`,
    [
      {
        title: 'The rows are replies',
        options: { authorColumn: author, messageColumn: message, parentColumn: parent },
      },
      { title: 'The rows are members', options: { sourceColumn: message, targetColumn: parent } },
    ],
  );
}
