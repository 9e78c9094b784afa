/** Filters on members as they are typed: `coreness <= 6`, `team = sales`, `age between 20 and 30`. */
import type { Filter, FilterOperator } from '../../src-shared/api/campaign-plan';
import { InputError } from '../../src-shared/errors';
import { NETWORK_COLUMNS } from '../../src-shared/filters';
import type { Network } from '../../src-shared/network';
import { columnName } from './graph-file';
import { note } from './terminal/output';

const OPERATORS: Record<string, FilterOperator> = {
  '=': 'is',
  '==': 'is',
  '!=': 'is-not',
  '<>': 'is-not',
  '<': 'below',
  '<=': 'at-most',
  '>': 'above',
  '>=': 'at-least',
  contains: 'contains',
  between: 'between',
};
const CONDITION =
  /^\s*("[^"]+"|.+?)\s*(!=|<>|<=|>=|==?|<|>|(?<=\s)(?:contains|between)(?=\s))\s*(.*?)\s*$/is;
/** Tells the network's own figure from a table's column of the same name. */
const NETWORK_PREFIX = 'network ';

export function filterOf(condition: string, network: Network): Filter {
  const [, name, sign = '', rest = ''] = CONDITION.exec(condition) ?? [];
  const operator = OPERATORS[sign.toLowerCase()];
  const values = (operator === 'between' ? rest.split(/\s+and\s+/i) : [rest]).map(unquoted);
  if (sign === '' || /^[<>=]/.test(rest) || (operator === 'between' && values.length !== 2)) {
    throw new InputError(
      `"${condition}" is no condition. Give a column, one of = != < <= > >= contains, and a value, ` +
        "as in 'coreness <= 6', or a range, as in 'degree between 2 and 5'.",
    );
  }
  const [value, upTo] = values;
  return { kind: 'filter', ...columnMeant(unquoted(name), network), operator, value, upTo };
}

function columnMeant(typed: string, network: Network): Pick<Filter, 'column' | 'ofNetwork'> {
  const folded = typed.toLowerCase();
  const own = NETWORK_COLUMNS.find((name) => folded === name || folded === NETWORK_PREFIX + name);
  const isInTable = network.columns.some(({ name }) => name.toLowerCase() === folded);
  if (own && !isInTable) return { column: own, ofNetwork: true };
  if (own)
    note(
      `"${typed}" is taken as the column. For the network's own, write "${NETWORK_PREFIX}${own}".`,
    );
  return { column: columnName(network, typed) };
}

function unquoted(text: string): string {
  return text.replace(/^(["'])(.*)\1$/s, '$2');
}
