/** From a typed condition to a filter on members. */
import type { Filter } from '../../src-shared/api';
import { parseCondition } from '../../src-shared/conditions';
import { NETWORK_COLUMNS } from '../../src-shared/filters';
import type { Network } from '../../src-shared/network';
import type { ImportOptions } from '../../src-shared/options/recipe-options';
import { columnName } from './plan-flags';
import { note } from './terminal/output';

/** Tells the network's own figure from a table's column of the same name. */
const NETWORK_PREFIX = 'network ';

export function filterOf(
  text: string,
  network: Pick<Network, 'columns'>,
  { dateOrder }: Pick<ImportOptions, 'dateOrder'>,
): Filter {
  const condition = parseCondition(
    text,
    network.columns.map(({ name }) => name),
  );
  return { kind: 'filter', ...condition, ...columnMeant(condition.column, network), dateOrder };
}

function columnMeant(
  typed: string,
  network: Pick<Network, 'columns'>,
): Pick<Filter, 'column' | 'ofNetwork'> {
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
