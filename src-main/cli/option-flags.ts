/** Flags, made by hand or from the declaration of an option. */
import { Option as Flag } from 'commander';
import type { OptionName } from '../../src-shared/options/mentions';
import { bareFlag, isChance, type Option } from '../../src-shared/options/option';
import { PARAMETERS, type ParameterName } from '../../src-shared/options/parameters';
import { RECIPE_OPTIONS, type ImportOptions } from '../../src-shared/options/recipe-options';
import { SETTINGS, type SettingName } from '../../src-shared/options/settings';
import { chance, numberWithin, onceOrMore, onlyOnce, repeated } from './flag-values';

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
  return made.argParser(isChance(takes) ? chance(takes) : numberWithin(takes));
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
