/** What the user settles about a file. Whatever is left out is detected. A graph keeps them as its recipe. */
import { kebabCase, mapValues } from 'es-toolkit';
import { FORMAT_TITLES } from './graph-formats';
import {
  ABOVE_ZERO,
  COUNT,
  type Option,
  type OptionNames,
  type Takes,
  type ValueOf,
} from './option';

export const DATE_ORDER_TITLES = { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' };

export type DateOrder = keyof typeof DATE_ORDER_TITLES;
export const DATE_ORDERS = Object.keys(DATE_ORDER_TITLES) as DateOrder[];

type Unnamed<Taken extends Takes> = Omit<Option<Taken>, 'flag'> & { placeholder?: string };

function taking<const Taken extends Takes>(
  takes: Taken,
  placeholder: string,
  label: string,
  help: string,
): Unnamed<Taken> {
  return { takes, placeholder, label, help };
}

const column = (label: string, help: string): Unnamed<'text'> =>
  taking('text', 'column', label, help);
const toggle = (label: string, help: string): Unnamed<'switch'> => ({
  takes: 'switch',
  label,
  help,
});

/** `timeColumn` has the flag `--time-column`. */
function named<Table extends Record<string, Unnamed<Takes>>>(
  table: Table,
): { [Name in keyof Table]: Table[Name] & OptionNames } {
  return mapValues(table, (each, name) => {
    const flag = `--${kebabCase(String(name))}${each.placeholder ? ` <${each.placeholder}>` : ''}`;
    return { ...each, flag };
  }) as ReturnType<typeof named<Table>>;
}

/** In the order in which they act. */
export const READING_OPTIONS = named({
  entry: taking(
    'text',
    'name',
    'File in the archive',
    'The file or folder to read inside a zip archive or a folder.',
  ),
  format: taking({ choices: FORMAT_TITLES }, 'name', 'Format', "The file's format."),
  encoding: taking('text', 'name', 'Encoding', 'The text encoding, such as windows-1252.'),
  sheet: taking(
    'oneOrMore',
    'name',
    'Sheet',
    'The sheet of an xlsx file. Repeat it to read several as one.',
  ),
  delimiter: taking(
    'text',
    'text',
    'Separator',
    'What separates the cells: a character, tab or space.',
  ),
  header: toggle('First row', 'The first row names the columns.'),
  sourceColumn: column('From column', 'One end of each edge, by name or number from 1.'),
  targetColumn: taking(
    'oneOrMore',
    'column',
    'To column',
    'The other end. Repeat it for to, cc and bcc.',
  ),
  authorColumn: column('Author column', 'For replies: who wrote each row.'),
  messageColumn: column('Message id column', "For replies: each row's own id."),
  parentColumn: column('Reply-to column', 'For replies: the id of the message that a row answers.'),
  split: taking(
    'text',
    'separator',
    'Split cells at',
    "What separates several ids in one cell; '' for nothing.",
  ),
  /** Once any is given, even an empty one, no other is guessed. */
  missing: taking(
    'texts',
    'text',
    'Cells that mean nobody',
    'A cell that stands for nobody, such as NA. Repeatable.',
  ),
  keepBots: toggle('Keep bots and deleted accounts', 'Bots and deleted accounts are members too.'),
  mergeAlike: toggle('Merge look-alike ids', 'Ids that differ only in letter case are one.'),
  keepAlike: toggle('Keep look-alike ids apart', 'Every spelling of an id is a member of its own.'),
  phoneRegion: taking(
    'text',
    'code',
    'Country of phone numbers',
    'The country of phone numbers that name none, such as GB.',
  ),
  keepZeroWeights: toggle('Keep ties of weight 0', 'Rows with a weight of 0 are ties too.'),
  keepNegative: toggle(
    'Keep negative and denied ties',
    'Rows that deny a tie, as by a negative weight, are ties too.',
  ),
  decimalMark: taking(
    { choices: { '.': 'Point: 1,234.5', ',': 'Comma: 1.234,5' } },
    'mark',
    'Decimal mark',
    'Settles what 1,234 means in a column.',
  ),
});

export const ROW_OPTIONS = named({
  where: taking(
    'texts',
    'condition',
    'Keep rows where',
    "Keep the rows that pass, as in 'rating > 0'. Repeatable.",
  ),
  timeColumn: column('Time column', 'The column that says when each row happened.'),
  since: taking(
    'text',
    'when',
    'Since',
    'Keep the rows from this year, month or day on, as in 2026-03.',
  ),
  until: taking('text', 'when', 'Until', 'Keep the rows up to the end of this year, month or day.'),
  timeZone: taking(
    'text',
    'zone',
    'Time zone',
    'Where Unix times, and times with an offset, are taken. By default UTC.',
  ),
  dateOrder: taking(
    { choices: DATE_ORDER_TITLES },
    'order',
    'Date order',
    'Settles what 03/01/2026 means.',
  ),
  mutual: toggle('Only returned ties', 'Keep the pairs that are seen in both directions.'),
  groups: toggle(
    'Tie members who share a group',
    'The second column is a group. Members who share one are tied.',
  ),
  maxGroup: taking(COUNT, 'n', 'Largest group', 'Pass over groups of more members.'),
  weightColumn: column('Weight column', "A pair's strength is the sum of this column."),
  minStrength: taking(
    ABOVE_ZERO,
    'n',
    'Least strength',
    'Keep the pairs with this many rows, or shared groups.',
  ),
});

export const RECIPE_OPTIONS = { ...READING_OPTIONS, ...ROW_OPTIONS };

export type ImportOptions = {
  -readonly [Name in keyof typeof RECIPE_OPTIONS]?: ValueOf<(typeof RECIPE_OPTIONS)[Name]['takes']>;
};
