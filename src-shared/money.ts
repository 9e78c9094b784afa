/** Costs and gains for people to read, with the currency sign that their column has. */
import { formatNumber, roundEstimate } from './amounts';

/** How a column writes money, with `#` for the number: `$#`, `CHF #`, `# €`. */
export type Currency = string;

/** Found in the cells of a plan's columns when its run is made. Null where they have no sign. */
export interface Currencies {
  costCurrency: Currency | null;
  valueCurrency: Currency | null;
}

export const NO_CURRENCIES: Currencies = { costCurrency: null, valueCurrency: null };

/** `$1,200`, `$12.50`. */
export function formatMoney(amount: number, currency: Currency | null): string {
  const number = formatNumber(amount);
  return currency?.replace('#', number.replace(/\.\d$/, '$&0')) ?? number;
}

export function formatCost(cost: number, plan: Pick<Currencies, 'costCurrency'>): string {
  return formatMoney(cost, plan.costCurrency);
}

/** Exact or expected, a gain is given to three digits or to the whole. */
export function formatGain(gain: number, plan: Pick<Currencies, 'valueCurrency'>): string {
  return formatMoney(roundEstimate(gain), plan.valueCurrency);
}

export function signOf(currency: Currency): string {
  return currency.replace('#', '').trim();
}
