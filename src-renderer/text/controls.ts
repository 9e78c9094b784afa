/** Messages name an option by its flag. The window calls it by its control's label. */
import { DATE_ORDER_TITLES, OPTION_TITLES } from '../../src-shared/recipe';
import { FORMAT_TITLES } from './format-titles';

export const CONTROLS = {
  entry: OPTION_TITLES.entry,
  format: OPTION_TITLES.format,
  encoding: OPTION_TITLES.encoding,
  sheet: OPTION_TITLES.sheet,
  delimiter: OPTION_TITLES.delimiter,
  header: 'First row',
  'source-column': OPTION_TITLES.sourceColumn,
  'target-column': OPTION_TITLES.targetColumn,
  'author-column': OPTION_TITLES.authorColumn,
  'message-column': OPTION_TITLES.messageColumn,
  'parent-column': OPTION_TITLES.parentColumn,
  'keep-bots': OPTION_TITLES.keepBots,
  'keep-alike': OPTION_TITLES.keepAlike,
  'phone-region': OPTION_TITLES.phoneRegion,
  split: OPTION_TITLES.split,
  missing: OPTION_TITLES.missing,
  'merge-alike': OPTION_TITLES.mergeAlike,
  'keep-zero-weights': OPTION_TITLES.keepZeroWeights,
  'keep-negative': OPTION_TITLES.keepNegative,
  where: OPTION_TITLES.where,
  'time-column': OPTION_TITLES.timeColumn,
  since: OPTION_TITLES.since,
  until: OPTION_TITLES.until,
  'time-zone': OPTION_TITLES.timeZone,
  'date-order': OPTION_TITLES.dateOrder,
  mutual: OPTION_TITLES.mutual,
  'min-strength': OPTION_TITLES.minStrength,
  'weight-column': OPTION_TITLES.weightColumn,
  groups: OPTION_TITLES.groups,
  'max-group': OPTION_TITLES.maxGroup,
  vertices: 'Join a table',
  'id-column': 'Id column',
  'match-by': 'Match by',
  'allow-unmatched': 'Add it although it matches nobody',
  'add-members': 'Add members who have no tie',
  'decimal-mark': OPTION_TITLES.decimalMark,
  core: 'Core',
  'default-cost': 'Cost where blank',
  'default-value': 'Value where blank',
  'default-rate': 'Rate where blank',
} as const;

const LABELS: Partial<Record<string, string>> = {
  ...CONTROLS,
  header: `${CONTROLS.header}: Column names`,
  'no-header': `${CONTROLS.header}: Data`,
  'list-column': CONTROLS['id-column'],
  'vertices-encoding': CONTROLS.encoding,
  'match-by id': `${CONTROLS['match-by']}: Id`,
  'match-by label': `${CONTROLS['match-by']}: Label`,
  ...choicesOf('format', FORMAT_TITLES),
  ...choicesOf('date-order', DATE_ORDER_TITLES),
};

function choicesOf(
  flag: keyof typeof CONTROLS,
  titles: Record<string, string>,
): Record<string, string> {
  return Object.fromEntries(
    Object.entries(titles).map(([value, title]) => [
      `${flag} ${value}`,
      `${CONTROLS[flag]}: ${title}`,
    ]),
  );
}

/** The user's own text stands in double quotes, and is passed over. */
const FLAG = /"[^"]*"|(?<!\S)--([a-z][a-z-]*)( [a-z][a-z-]*(?![\w-]))?/g;

export function withControlNames(message: string): string {
  return message.replace(FLAG, (whole, flag?: string, value: string = '') => {
    if (flag === undefined) return whole;
    const ofChoice = LABELS[flag + value];
    if (ofChoice !== undefined) return `“${ofChoice}”`;
    return LABELS[flag] === undefined ? whole : `“${LABELS[flag]}”${value}`;
  });
}
