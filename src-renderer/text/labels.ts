import { formatNumber } from '../../src-shared/amounts';
import { argument, OPTIONS, worded, type OptionName } from '../../src-shared/options/mentions';
import {
  isWithin,
  type NumberRange,
  type OptionNames,
  type Takes,
} from '../../src-shared/options/option';
import { HEADER_TITLES } from '../../src-shared/recipe';

export function labelOf(name: OptionName): string {
  return OPTIONS[name].label;
}

/** The message, with each option by the label of its control. */
export function withLabels(message: string): string {
  return worded(message, ({ name, value }) => {
    const label = labelOf(name);
    if (value === undefined) return `“${label}”`;
    const { takes }: OptionNames & { takes?: Takes } = OPTIONS[name];
    const choices = typeof takes === 'object' && 'choices' in takes ? takes.choices : {};
    const choice = new Map(Object.entries(name === 'header' ? HEADER_TITLES : choices)).get(value);
    if (choice !== undefined) return `“${label}: ${choice}”`;
    return takes === 'switch' ? `“${label}”` : `“${label}” ${argument(value)}`;
  });
}

/** What is wrong with a number that was typed, if anything. */
export function numberProblem(value: number, range: NumberRange): string | undefined {
  const { whole, min, max } = range;
  if (isWithin(range, value)) return undefined;
  if (value > max) return whole ? `Enter at most ${formatNumber(max)}.` : 'Enter a smaller number.';
  if (whole) return `Enter a whole number, ${min} or more.`;
  return min === 0 ? 'Enter a number, 0 or more.' : 'Enter a number above 0.';
}
