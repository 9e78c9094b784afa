/** A condition on cells that are all at hand, as those of members are. */
import type { Filter } from '../../../src-shared/api/list-part';
import { InputError } from '../../../src-shared/errors';
import { isMissing, type DecimalMark } from '../../../src-shared/numbers';
import { flagOf, isDate, isLetter, yesOrNo } from '../../formats/basics/cells';
import { DateOrders } from '../../formats/basics/date-orders';
import { NO_LINE, quote, quoteAll } from '../../formats/basics/messages';
import { readsAsNumber, testOf } from '../../formats/table/condition-test';
import { isTime } from '../../formats/table/times/span';
import { TimeCells } from '../../formats/table/times/time-cells';
import { TimeZone } from '../../formats/table/times/time-zone';

const KINDS = {
  'a yes or a no': (text: string) => yesOrNo(text) !== undefined,
  'a number': readsAsNumber,
  'a date': (text: string) => isDate(text) || isTime(text),
};
const EXAMPLES = 3;

/** `cells` has each text of the column once. */
export function cellsThatPass(
  cells: readonly string[],
  filter: Filter,
  decimalMark: DecimalMark | null,
): Set<string> {
  const { dateOrder } = filter;
  const sample = cells.map((cell) => ({ line: NO_LINE, cells: [cell] }));
  const orders = new DateOrders(dateOrder);
  const passes = testOf(filter, {
    column: 0,
    sample,
    options: { dateOrder, decimalMark: decimalMark ?? undefined },
    isTimeColumn: false,
    times: () => new TimeCells(0, sample, { zone: new TimeZone(undefined), orders }),
  });
  const passing = new Set(cells.filter((_, at) => passes(sample[at])));
  orders.settle();
  return passing;
}

/** Such a value is a slip, and an exclusion by it would let everyone through. */
export function refuseForeignKind(cells: readonly string[], { operator, value }: Filter): void {
  const filled = cells.filter((cell) => !isMissing(cell));
  if (operator === 'contains' || isMissing(value) || filled.length === 0) return;
  const kinds = kindsOf(value.trim());
  if (filled.some((cell) => kindsOf(cell).some((kind) => kinds.includes(kind)))) return;
  throw new InputError(
    `${quote(value)} is ${kinds[0]}, which no cell of the column is. It holds ${examplesOf(filled)}. Exclude by a value like those, or correct the table.`,
  );
}

export function examplesOf(cells: readonly string[]): string {
  return quoteAll(cells.slice(0, EXAMPLES)) + (cells.length > EXAMPLES ? ' and others' : '');
}

/** Where the filter asks for a yes or a no: the cells that say something else, such as `x` or `ask first`. */
export function unclearCells(cells: readonly string[], { operator, value }: Filter): string[] {
  const word = value.trim();
  if (operator !== 'is' || yesOrNo(word) === undefined) return [];
  const others = cells.filter((cell) => !isMissing(cell) && yesOrNo(cell) === undefined);
  // 1 may be a tier beside 2, and F a gender beside M.
  if (readsAsNumber(word)) return others.some(readsAsNumber) ? [] : others;
  if (isLetter(word)) return others.some(isLetter) ? [] : others;
  // Without its opposite, NO may be Norway beside SE, and sim a product.
  const hasOpposite = cells.some((cell) => yesOrNo(cell) === !yesOrNo(word));
  const mayBeName =
    flagOf(word) === undefined || (word.length === 2 && others.some(({ length }) => length === 2));
  return mayBeName && !hasOpposite ? [] : others;
}

export function isPlainText(value: string): boolean {
  return !isMissing(value) && kindsOf(value.trim())[0] === 'a text';
}

function kindsOf(text: string): string[] {
  const kinds = Object.entries(KINDS).flatMap(([kind, fits]) => (fits(text) ? kind : []));
  return kinds.length === 0 || isLetter(text) ? [...kinds, 'a text'] : kinds;
}
