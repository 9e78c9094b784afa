/** The options of reading a file, each with its flag, its label and its help. */
import { FORMAT_TITLES } from './graph-formats';
import { ABOVE_ZERO, COUNT, type Option, type Takes } from './option';

export const DATE_ORDER_TITLES = { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' };

export type DateOrder = keyof typeof DATE_ORDER_TITLES;
export const DATE_ORDERS = Object.keys(DATE_ORDER_TITLES) as DateOrder[];

export const ACTIVITY_TITLES = {
  source: 'Its sender or author',
  both: 'Both of its members',
  none: 'Nobody',
};

export type ActiveEnds = keyof typeof ACTIVITY_TITLES;

function taking<const Taken extends Takes>(
  takes: Taken,
): (flag: string, label: string, help: string) => Option<Taken> {
  return (flag, label, help) => ({ takes, flag, label, help });
}

const [text, texts, toggle] = [taking('text'), taking('texts'), taking('switch')];

/** In the order in which they act. */
export const READING_OPTIONS = {
  entry: text(
    '--entry <name>',
    'File in the archive',
    'The file or folder to read inside a zip archive or a folder.',
  ),
  format: taking({ choices: FORMAT_TITLES })('--format <name>', 'Format', "The file's format."),
  encoding: text('--encoding <name>', 'Encoding', 'The text encoding, such as windows-1252.'),
  sheet: taking('oneOrMore')(
    '--sheet <name>',
    'Sheet',
    'The sheet of an xlsx file. Repeat it to read several as one.',
  ),
  delimiter: text(
    '--delimiter <text>',
    'Separator',
    'What separates the cells: a character, tab or space.',
  ),
  header: toggle('--header', 'First row', 'The first row names the columns.'),
  sourceColumn: text(
    '--source-column <column>',
    'From column',
    'One end of each tie, by name or number from 1.',
  ),
  targetColumn: taking('oneOrMore')(
    '--target-column <column>',
    'To column',
    'The other end. Repeat it for to, cc and bcc.',
  ),
  authorColumn: text(
    '--author-column <column>',
    'Author column',
    'For replies: who wrote each row.',
  ),
  messageColumn: text(
    '--message-column <column>',
    'Message id column',
    "For replies: each row's own id.",
  ),
  parentColumn: text(
    '--parent-column <column>',
    'Reply-to column',
    'For replies: the id of the message that a row answers.',
  ),
  split: text(
    '--split <separator>',
    'Split cells at',
    "What separates several ids in one cell; '' for nothing.",
  ),
  /** Once any is given, even an empty one, no other is guessed. */
  missing: texts(
    '--missing <text>',
    'Cells that mean nobody',
    'A cell that stands for nobody, such as NA. Repeatable.',
  ),
  keepBots: toggle(
    '--keep-bots',
    'Keep bots and deleted accounts',
    'Bots and deleted accounts are members too.',
  ),
  mergeAlike: toggle(
    '--merge-alike',
    'Merge look-alike ids',
    'Ids that differ only in letter case are one.',
  ),
  keepAlike: toggle(
    '--keep-alike',
    'Keep look-alike ids apart',
    'Every spelling of an id is a member of its own.',
  ),
  phoneRegion: text(
    '--phone-region <code>',
    'Country of phone numbers',
    'The country of phone numbers that name none, such as GB.',
  ),
  keepZeroWeights: toggle(
    '--keep-zero-weights',
    'Keep ties of weight 0',
    'Rows with a weight of 0 are ties too.',
  ),
  keepNegative: toggle(
    '--keep-negative',
    'Keep negative and denied ties',
    'Rows that deny a tie, as by a negative weight, are ties too.',
  ),
  decimalMark: taking({ choices: { '.': 'Point: 1,234.5', ',': 'Comma: 1.234,5' } })(
    '--decimal-mark <mark>',
    'Decimal mark',
    'Settles what 1,234 means in a column.',
  ),
};

export const ROW_OPTIONS = {
  where: texts(
    '--where <condition>',
    'Keep rows where',
    "Keep the rows that pass, as in 'rating > 0'. Repeatable.",
  ),
  timeColumn: text(
    '--time-column <column>',
    'Time column',
    'The column that says when each row happened.',
  ),
  since: text(
    '--since <when>',
    'Since',
    'Keep the rows from this year, month or day on, as in 2026-03.',
  ),
  until: text('--until <when>', 'Until', 'Keep the rows up to the end of this year, month or day.'),
  timeZone: text(
    '--time-zone <zone>',
    'Time zone',
    'The zone in which days and months are counted, for Unix times and times with an offset. By default UTC.',
  ),
  dateOrder: taking({ choices: DATE_ORDER_TITLES })(
    '--date-order <order>',
    'Date order',
    'Settles what 03/01/2026 means.',
  ),
  activity: taking({ choices: ACTIVITY_TITLES })(
    '--activity <whom>',
    'Active in a row',
    'Who counts as active in a row. By default that is source for mail and replies, none for a list in which pairs hardly repeat, and both for any other log.',
  ),
  ahead: taking({ ...COUNT, max: 120 })(
    '--ahead <months>',
    'Months to count as gone',
    'Whoever is not active for this many months is quiet, or has left. By default 3.',
  ),
  mutual: toggle(
    '--mutual',
    'Only returned ties',
    'Keep the pairs that are seen in both directions.',
  ),
  groups: toggle(
    '--groups',
    'Tie members who share a group',
    'The second column is a group. Members who share one are tied.',
  ),
  maxGroup: taking(COUNT)(
    '--max-group <n>',
    'Largest group',
    'Ignore groups that have more members than this.',
  ),
  weightColumn: text(
    '--weight-column <column>',
    'Weight column',
    'Add up this column for each pair, in place of counting its rows.',
  ),
  minStrength: taking(ABOVE_ZERO)(
    '--min-strength <n>',
    'Needed for a tie',
    'Tie two members only if they have at least this many rows together, or share this many groups.',
  ),
};

export const RECIPE_OPTIONS = { ...READING_OPTIONS, ...ROW_OPTIONS };
