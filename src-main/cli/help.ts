import type { AddHelpTextContext } from 'commander';
import { METHOD_NAMES, METHODS } from '../../src-shared/methods';
import { bareFlag } from '../../src-shared/options/option';
import { PARAMETERS } from '../../src-shared/options/parameters';

export const OVERVIEW = `
An anchor is a member who is recruited to stay. A follower is a member whose
coreness rises as a result. The gain is anchors plus followers.

Examples:
  holdfast solve edges.csv --budget 20 --out anchors.xlsx
  holdfast solve edges.csv --budget 20 --time 600 --workspace spring.holdfast
  holdfast solve edges.csv --budget 20 --rate 60% --drift 5%
  holdfast solve log.csv --time-column sent --since 2026-01 --mutual --budget 20
  holdfast help solve

Exit status: 0 done, 2 bad usage or input, 130 interrupted, 1 anything else.`;

export const LIST_HELP = `
A list is a file with one id a line, or any exported anchor list.`;

/** The catalogue, laid out like commander's own lists. */
export function methodHelp({ command }: AddHelpTextContext): string {
  const help = command.createHelp();
  help.prepareContext({ helpWidth: process.stdout.columns });
  const width = Math.max(...METHOD_NAMES.map((name) => name.length));
  const items = METHOD_NAMES.map((name) => {
    const { description, cost, parameters, weighted, plans } = METHODS[name];
    const flags = parameters.map((parameter) => bareFlag(PARAMETERS[parameter]));
    if (weighted) flags.push('--cost', '--value');
    if (plans) flags.push('--rate', '--drift');
    const takes = flags.length > 0 ? ` Takes ${flags.join(', ')}.` : '';
    return help.formatItem(name, width, `${description} ${cost}${takes}`, help);
  });
  return ['', 'Methods:', ...items].join('\n');
}
