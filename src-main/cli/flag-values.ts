import { InvalidArgumentError } from 'commander';
import { fromPercent } from '../../src-shared/assumptions';
import { listOf, type OneOrMore } from '../../src-shared/imports';
import { METHOD_NAMES, type MethodName, type Parameter } from '../../src-shared/methods';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function numberOf(text: string): number {
  return DECIMAL.test(text.trim()) ? Number(text) : NaN;
}

export function positiveAmount(text: string): number {
  const amount = numberOf(text);
  if (amount > 0 && Number.isFinite(amount)) return amount;
  throw new InvalidArgumentError('Give a number above 0, such as 100.');
}

export function amount(text: string): number {
  const value = numberOf(text);
  if (value >= 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError('Give a number of 0 or more.');
}

export function numberWithin({
  whole,
  min,
  max,
}: Pick<Parameter, 'whole' | 'min' | 'max'>): (text: string) => number {
  return (text) => {
    const value = numberOf(text);
    if (value >= min && value <= max && (!whole || Number.isInteger(value))) return value;
    const range = max === Number.MAX_SAFE_INTEGER ? `of ${min} or more` : `from ${min} to ${max}`;
    throw new InvalidArgumentError(`Give a ${whole ? 'whole ' : ''}number ${range}.`);
  };
}

export const positiveCount = numberWithin({ whole: true, min: 1, max: Number.MAX_SAFE_INTEGER });

export function chance(what: string, example: string): (text: string) => number {
  return (text) => {
    const value = text.endsWith('%') ? fromPercent(numberOf(text.slice(0, -1))) : numberOf(text);
    if (value >= 0 && value <= 1) return value;
    throw new InvalidArgumentError(
      `Give a ${what} from 0 to 1, or a percentage such as ${example}.`,
    );
  };
}

export function drifts(text: string): number[] {
  return text
    .split(',')
    .map((each) => chance('drift', '5%')(each.trim()))
    .filter((drift) => drift > 0);
}

export function methodName(text: string): MethodName {
  const method = METHOD_NAMES.find((name) => name === text.trim().toLowerCase());
  if (method) return method;
  throw new InvalidArgumentError(`No method is called '${text}'. Use ${METHOD_NAMES.join(', ')}.`);
}

export function methodNames(text: string): MethodName[] {
  return [...new Set(text.split(',').map(methodName))];
}

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** For a flag whose second value would silently take the place of the first. */
export function onlyOnce(value: string, earlier?: string): string {
  if (earlier === undefined) return value;
  throw new InvalidArgumentError('It can be given only once.');
}

export function onceOrMore(value: string, earlier?: OneOrMore): OneOrMore {
  return earlier === undefined ? value : [...listOf(earlier), value];
}

/** A name with a comma goes in double quotes. Repeats add up. */
export function columnNames(text: string, earlier: string[] = []): string[] {
  const names = [...text.matchAll(/\s*"([^"]*)"\s*|[^,]+/g)].map(([bare, quoted = bare]) =>
    quoted.trim(),
  );
  return [...earlier, ...names.filter(Boolean)];
}
