/** What the user settles about a file. Whatever is left out is detected. A graph keeps them as its recipe. */
import { FORMAT_TITLES } from './graph-formats';
import { ABOVE_ZERO, COUNT, type Option, type ValueOf } from './option';

export const DATE_ORDER_TITLES = { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' };

export type DateOrder = keyof typeof DATE_ORDER_TITLES;
export const DATE_ORDERS = Object.keys(DATE_ORDER_TITLES) as DateOrder[];

/** In the order in which they act. */
export const READING_OPTIONS = {
  entry: {
    takes: 'text',
    flag: '--entry <name>',
    label: 'File in the archive',
    help: 'The file or folder to read inside a zip archive or a folder.',
  },
  format: {
    takes: { choices: FORMAT_TITLES },
    flag: '--format <name>',
    label: 'Format',
    help: "The file's format.",
  },
  encoding: {
    takes: 'text',
    flag: '--encoding <name>',
    label: 'Encoding',
    help: 'The text encoding, such as windows-1252.',
  },
  sheet: {
    takes: 'oneOrMore',
    flag: '--sheet <name>',
    label: 'Sheet',
    help: 'The sheet of an xlsx file. Repeat it to read several as one.',
  },
  delimiter: {
    takes: 'text',
    flag: '--delimiter <text>',
    label: 'Separator',
    help: 'What separates the cells: a character, tab or space.',
  },
  header: {
    takes: 'switch',
    flag: '--header',
    label: 'First row',
    help: 'The first row names the columns.',
  },
  sourceColumn: {
    takes: 'text',
    flag: '--source-column <column>',
    label: 'From column',
    help: 'One end of each edge, by name or number from 1.',
  },
  targetColumn: {
    takes: 'oneOrMore',
    flag: '--target-column <column>',
    label: 'To column',
    help: 'The other end. Repeat it for to, cc and bcc.',
  },
  authorColumn: {
    takes: 'text',
    flag: '--author-column <column>',
    label: 'Author column',
    help: 'For replies: who wrote each row.',
  },
  messageColumn: {
    takes: 'text',
    flag: '--message-column <column>',
    label: 'Message id column',
    help: "For replies: each row's own id.",
  },
  parentColumn: {
    takes: 'text',
    flag: '--parent-column <column>',
    label: 'Reply-to column',
    help: 'For replies: the id of the message that a row answers.',
  },
  split: {
    takes: 'text',
    flag: '--split <separator>',
    label: 'Split cells at',
    help: "What separates several ids in one cell; '' for nothing.",
  },
  /** Once any is given, even an empty one, no other is guessed. */
  missing: {
    takes: 'texts',
    flag: '--missing <text>',
    label: 'Cells that mean nobody',
    help: 'A cell that stands for nobody, such as NA. Repeatable.',
  },
  keepBots: {
    takes: 'switch',
    flag: '--keep-bots',
    label: 'Keep bots and deleted accounts',
    help: 'Bots and deleted accounts are members too.',
  },
  mergeAlike: {
    takes: 'switch',
    flag: '--merge-alike',
    label: 'Merge look-alike ids',
    help: 'Ids that differ only in letter case are one.',
  },
  keepAlike: {
    takes: 'switch',
    flag: '--keep-alike',
    label: 'Keep look-alike ids apart',
    help: 'Every spelling of an id is a member of its own.',
  },
  phoneRegion: {
    takes: 'text',
    flag: '--phone-region <code>',
    label: 'Country of phone numbers',
    help: 'The country of phone numbers that name none, such as GB.',
  },
  keepZeroWeights: {
    takes: 'switch',
    flag: '--keep-zero-weights',
    label: 'Keep ties of weight 0',
    help: 'Rows with a weight of 0 are ties too.',
  },
  keepNegative: {
    takes: 'switch',
    flag: '--keep-negative',
    label: 'Keep negative and denied ties',
    help: 'Rows that deny a tie, as by a negative weight, are ties too.',
  },
  decimalMark: {
    takes: { choices: { '.': 'Point: 1,234.5', ',': 'Comma: 1.234,5' } },
    flag: '--decimal-mark <mark>',
    label: 'Decimal mark',
    help: 'Settles what 1,234 means in a column.',
  },
} as const satisfies Record<string, Option>;

export const ROW_OPTIONS = {
  where: {
    takes: 'texts',
    flag: '--where <condition>',
    label: 'Keep rows where',
    help: "Keep the rows that pass, as in 'rating > 0'. Repeatable.",
  },
  timeColumn: {
    takes: 'text',
    flag: '--time-column <column>',
    label: 'Time column',
    help: 'The column that says when each row happened.',
  },
  since: {
    takes: 'text',
    flag: '--since <when>',
    label: 'Since',
    help: 'Keep the rows from this year, month or day on, as in 2026-03.',
  },
  until: {
    takes: 'text',
    flag: '--until <when>',
    label: 'Until',
    help: 'Keep the rows up to the end of this year, month or day.',
  },
  timeZone: {
    takes: 'text',
    flag: '--time-zone <zone>',
    label: 'Time zone',
    help: 'Where Unix times, and times with an offset, are taken. By default UTC.',
  },
  dateOrder: {
    takes: { choices: DATE_ORDER_TITLES },
    flag: '--date-order <order>',
    label: 'Date order',
    help: 'Settles what 03/01/2026 means.',
  },
  mutual: {
    takes: 'switch',
    flag: '--mutual',
    label: 'Only returned ties',
    help: 'Keep the pairs that are seen in both directions.',
  },
  groups: {
    takes: 'switch',
    flag: '--groups',
    label: 'Tie members who share a group',
    help: 'The second column is a group. Members who share one are tied.',
  },
  maxGroup: {
    takes: COUNT,
    flag: '--max-group <n>',
    label: 'Largest group',
    help: 'Pass over groups of more members.',
  },
  weightColumn: {
    takes: 'text',
    flag: '--weight-column <column>',
    label: 'Weight column',
    help: "A pair's strength is the sum of this column.",
  },
  minStrength: {
    takes: ABOVE_ZERO,
    flag: '--min-strength <n>',
    label: 'Least strength',
    help: 'Keep the pairs with this many rows, or shared groups.',
  },
} as const satisfies Record<string, Option>;

export const RECIPE_OPTIONS = { ...READING_OPTIONS, ...ROW_OPTIONS };

export type ImportOptions = {
  -readonly [Name in keyof typeof RECIPE_OPTIONS]?: ValueOf<(typeof RECIPE_OPTIONS)[Name]['takes']>;
};
