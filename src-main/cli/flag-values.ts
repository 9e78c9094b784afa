import { InvalidArgumentError } from 'commander';
import { fromPercent } from '../../src-shared/assumptions';
import { listOf } from '../../src-shared/imports';
import { METHOD_NAMES, type MethodName } from '../../src-shared/methods';
import {
  ABOVE_ZERO,
  COUNT,
  isWithin,
  type Chance,
  type NumberRange,
  type OneOrMore,
} from '../../src-shared/options/option';
import { DRIFT } from '../../src-shared/options/settings';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function numberOf(text: string): number {
  return DECIMAL.test(text.trim()) ? Number(text) : NaN;
}

export function numberWithin(range: NumberRange): (text: string) => number {
  const { whole, min, max } = range;
  const from = min === ABOVE_ZERO.min ? 'above 0, such as 100' : `of ${min} or more`;
  const bounds = max >= COUNT.max ? from : `from ${min} to ${max}`;
  return (text) => {
    if (isWithin(range, numberOf(text))) return numberOf(text);
    throw new InvalidArgumentError(`Give a ${whole ? 'whole ' : ''}number ${bounds}.`);
  };
}

export const positiveAmount = numberWithin(ABOVE_ZERO);
export const positiveCount = numberWithin(COUNT);

export function chance({ chanceOf, example }: Chance): (text: string) => number {
  return (text) => {
    const value = text.endsWith('%') ? fromPercent(numberOf(text.slice(0, -1))) : numberOf(text);
    if (value >= 0 && value <= 1) return value;
    throw new InvalidArgumentError(
      `Give a ${chanceOf} from 0 to 1, or a percentage such as ${example}.`,
    );
  };
}

export function drifts(text: string): number[] {
  return text
    .split(',')
    .map((each) => chance(DRIFT)(each.trim()))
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
