/** The flags by which a file becomes a graph. They yield `ImportOptions`. */
import type { Option } from 'commander';
import { DATE_ORDERS, GRAPH_FORMATS } from '../../src-shared/imports';
import { flag, group } from './flag';
import { onceOrMore, onlyOnce, positiveAmount, positiveCount, repeated } from './flag-values';

export function recipeFlags(): Option[] {
  return [
    ...group('Reading the graph (detected unless given):', [
      flag('--format <name>', "The file's format.").choices(GRAPH_FORMATS),
      flag('--encoding <name>', 'The text encoding, such as windows-1252.'),
      entryFlag(),
      flag(
        '--sheet <name>',
        'The sheet of an xlsx file. Repeat it to read several as one.',
        onceOrMore,
      ),
      flag('--delimiter <text>', 'What separates the cells: a character, tab or space.'),
      flag('--header', 'The first row names the columns.'),
      flag('--no-header', 'The first row is data.'),
      flag('--source-column <column>', 'One end of each edge, by name or number from 1.'),
      flag('--target-column <column>', 'The other end. Repeat it for to, cc and bcc.', onceOrMore),
      flag('--author-column <column>', 'For replies: who wrote each row.'),
      flag('--message-column <column>', "For replies: each row's own id."),
      flag('--parent-column <column>', 'For replies: the id of the message that a row answers.'),
      flag('--split <separator>', "What separates several ids in one cell; '' for nothing."),
      flag('--missing <text>', 'A cell that stands for nobody, such as NA. Repeatable.', repeated),
      flag('--keep-bots', 'Bots and deleted accounts are members too.'),
      flag('--keep-alike', 'Every spelling of an id is a member of its own.'),
      flag('--phone-region <code>', 'The country of phone numbers that name none, such as GB.'),
      flag('--keep-zero-weights', 'Rows with a weight of 0 are ties too.'),
      flag('--keep-negative', 'Rows that deny a tie, as by a negative weight, are ties too.'),
      flag('--decimal-mark <mark>', 'Settles what 1,234 means in a column.').choices(['.', ',']),
    ]),
    ...group('Making a network of a table:', [
      flag(
        '--where <condition>',
        "Keep the rows that pass, as in 'rating > 0'. Repeatable.",
        repeated,
      ),
      flag('--time-column <column>', 'The column that says when each row happened.'),
      flag('--since <when>', 'Keep the rows from this year, month or day on, as in 2026-03.'),
      flag('--until <when>', 'Keep the rows up to the end of this year, month or day.'),
      flag(
        '--time-zone <zone>',
        'Where Unix times, and times with an offset, are taken. By default UTC.',
      ),
      dateOrderFlag(),
      flag('--mutual', 'Keep the pairs that are seen in both directions.'),
      flag(
        '--min-strength <n>',
        'Keep the pairs with this many rows, or shared groups.',
        positiveAmount,
      ),
      flag('--weight-column <column>', "A pair's strength is the sum of this column."),
      flag('--groups', 'The second column is a group. Members who share one are tied.'),
      flag('--max-group <n>', 'Pass over groups of more members.', positiveCount),
    ]),
  ];
}

export function entryFlag(): Option {
  return flag(
    '--entry <name>',
    'The file or folder to read inside a zip archive or a folder.',
    onlyOnce,
  );
}

export function dateOrderFlag(): Option {
  return flag('--date-order <order>', 'Settles what 03/01/2026 means.').choices(DATE_ORDERS);
}

/** It also acts on lists and tables, and is listed with their flags. */
export function mergeAlikeFlag(): Option {
  return flag('--merge-alike', 'Ids that differ only in letter case are one.');
}

export interface StoredRecipeFlags {
  /** False with `--no-recipe`. */
  recipe: boolean;
}

export function noRecipeFlag(): Option {
  return flag(
    '--no-recipe',
    'Leave the stored recipe aside, and read the file by these flags alone.',
  );
}
