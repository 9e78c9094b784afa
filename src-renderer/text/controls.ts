/** Messages name an option by its flag. The window calls it by its control's label. */
import { FORMAT_TITLES } from '../import/format-titles';

export const CONTROLS = {
  entry: 'File in the archive',
  format: 'Format',
  encoding: 'Encoding',
  delimiter: 'Separator',
  header: 'First row',
  'source-column': 'From column',
  'target-column': 'To column',
  split: 'Split cells at',
  missing: 'Cells that mean nobody',
  'merge-alike': 'Merge look-alike ids',
  'keep-zero-weights': 'Keep ties of weight 0',
  where: 'Keep rows where',
  groups: 'Tie members who share a group',
  'max-group': 'Largest group',
  vertices: 'Join a table',
  'id-column': 'Id column',
  'match-by': 'Match by',
  'add-members': 'Add members who have no tie',
  'decimal-mark': 'Decimal mark',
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
  ...Object.fromEntries(
    Object.entries(FORMAT_TITLES).map(([format, title]) => [
      `format ${format}`,
      `${CONTROLS.format}: ${title}`,
    ]),
  ),
};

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
