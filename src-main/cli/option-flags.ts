/** Flags, made by hand or from the declaration of an option, and how their values are read. */
import { InvalidArgumentError, Option as Flag } from 'commander';
import { fromPercent } from '../../src-shared/amounts';
import { listOf, type ImportOptions } from '../../src-shared/imports';
import { METHOD_NAMES, type MethodName } from '../../src-shared/methods';
import { currencyOf } from '../../src-shared/numbers';
import type { OptionName } from '../../src-shared/options/mentions';
import {
  ABOVE_ZERO,
  bareFlag,
  COUNT,
  isChance,
  isWithin,
  type Chance,
  type NumberRange,
  type OneOrMore,
  type Option,
} from '../../src-shared/options/option';
import { PARAMETERS, type ParameterName } from '../../src-shared/options/parameters';
import { RECIPE_OPTIONS } from '../../src-shared/options/recipe-options';
import { DRIFT } from '../../src-shared/options/settings';
import { SETTINGS, type SettingName } from '../../src-shared/plan';

export function flag<Value>(
  flags: string,
  help: string,
  parse?: (text: string, earlier: Value) => Value,
): Flag {
  const made = new Flag(flags, help);
  return parse ? made.argParser(parse) : made;
}

export function group(heading: string, flags: Flag[]): Flag[] {
  return flags.map((each) => each.helpGroup(heading));
}

/** Its value comes under the option's name, whatever the flag is called. */
export function flagFor(name: OptionName, declared: Option, help = declared.help): Flag {
  const { takes } = declared;
  const made = Object.assign(new Flag(declared.flag, help), { attributeName: () => name });
  if (takes === 'texts' || takes === 'members') return made.argParser(repeated);
  if (takes === 'oneOrMore') return made.argParser(onceOrMore);
  if (typeof takes === 'string') return made;
  if ('choices' in takes) return made.choices(Object.keys(takes.choices));
  return made.argParser(isChance(takes) ? chanceOrWord(takes) : numberWithin(takes));
}

export function parameterFlag(name: ParameterName, help?: string): Flag {
  return flagFor(name, PARAMETERS[name], help);
}

export function recipeFlag(name: keyof ImportOptions): Flag {
  const made = flagFor(name, RECIPE_OPTIONS[name]);
  return name === 'entry' ? made.argParser(onlyOnce) : made;
}

/** A list is given by a file or by a condition, and so has two flags. */
export function settingFlags(names: readonly SettingName[]): Flag[] {
  return names.flatMap((name) => {
    const setting = SETTINGS[name];
    const own = flagFor(name, setting).conflicts(setting.replaces ?? []);
    if (setting.takes !== 'members') return own;
    const help = `As ${bareFlag(setting)}, by a column, the coreness or the degree: 'coreness > 20'.`;
    return [own, flag(`${bareFlag(setting)}-where <condition>`, help, repeated)];
  });
}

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

export function budgetAmount(text: string): number {
  if (currencyOf(text) === null) return positiveAmount(text);
  throw new InvalidArgumentError(
    'For an amount of money, give the number alone, and name the column of costs with --cost.',
  );
}

export const positiveCount = numberWithin(COUNT);

function chanceOrWord(takes: Chance): (text: string) => number | string {
  return (text) => (text === takes.or ? text : chance(takes)(text));
}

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
function onlyOnce(value: string, earlier?: string): string {
  if (earlier === undefined) return value;
  throw new InvalidArgumentError('It can be given only once.');
}

function onceOrMore(value: string, earlier?: OneOrMore): OneOrMore {
  return earlier === undefined ? value : [...listOf(earlier), value];
}

/** A name with a comma goes in double quotes. Repeats add up. */
export function columnNames(text: string, earlier: string[] = []): string[] {
  const names = [...text.matchAll(/\s*"([^"]*)"\s*|[^,]+/g)].map(([bare, quoted = bare]) =>
    quoted.trim(),
  );
  return [...earlier, ...names.filter(Boolean)];
}
