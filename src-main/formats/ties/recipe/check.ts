/** Options that cannot work together, or not on this file. One that is passed over in silence would pass for having worked. */
import { InputError } from '../../../../src-shared/errors';
import type { ImportOptions } from '../../../../src-shared/imports';
import { option, type OptionName } from '../../../../src-shared/options/mentions';
import { hasSpan } from '../../../../src-shared/recipe';
import { NoTimeColumn } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import type { NetworkBuilder } from '../../graph/network-builder';

/** A known export `hasTimes` without being told its column. */
export function checkRecipe(recipe: ImportOptions, hasTimes = false): void {
  const problem = problemWith(recipe, hasTimes);
  if (problem !== undefined) throw new InputError(problem);
}

function problemWith(recipe: ImportOptions, hasTimes: boolean): string | undefined {
  const { timeColumn, where = [], groups, weightColumn, minStrength = 1 } = recipe;
  if (timeColumn === undefined) {
    if (hasSpan(recipe))
      return `A span needs the column that holds the times. Give ${option('timeColumn')}.`;
    if ((recipe.timeZone ?? recipe.dateOrder) !== undefined && where.length === 0)
      return `${option('timeZone')} and ${option('dateOrder')} have no times to act on. Give ${option('timeColumn')}.`;
    if (!hasTimes && (recipe.activity ?? recipe.ahead) !== undefined)
      return `${option(recipe.activity ? 'activity' : 'ahead')} has no times to act on. Give ${option('timeColumn')}.`;
  }
  if (recipe.mergeAlike && recipe.keepAlike)
    return `${option('mergeAlike')} and ${option('keepAlike')} say the opposite. Leave one out.`;
  if (recipe.maxGroup !== undefined && !groups)
    return `${option('maxGroup')} needs ${option('groups')}.`;
  if (groups && recipe.mutual)
    return `A shared group has no direction, so ${option('mutual')} does not go with ${option('groups')}. Leave one out.`;
  if (groups && weightColumn !== undefined)
    return `With ${option('groups')}, strength is the number of shared groups. Leave out ${option('weightColumn')}, and choose rows with ${option('where')}.`;
  if (weightColumn === undefined && !Number.isInteger(minStrength))
    return `${option('minStrength')} counts rows or groups, so it is a whole number. To sum weights, give ${option('weightColumn')}.`;
  return undefined;
}

/** For a file that turned out not to be a table of edges. */
export function refuseUnusedOptions({ mirroring }: NetworkBuilder, reading: Reading): void {
  const { options, detected, directionIgnored } = reading;
  const { format } = detected;
  checkRecipe(options);
  const needsTable = (name: OptionName): string =>
    `${option(name)} needs a table, and this is ${format}.`;
  if ((options.authorColumn ?? options.messageColumn ?? options.parentColumn) !== undefined)
    throw new InputError(needsTable('authorColumn'));
  if (options.where?.length) throw new InputError(needsTable('where'));
  if (options.weightColumn !== undefined) throw new InputError(needsTable('weightColumn'));
  if (options.minStrength !== undefined && !options.groups)
    throw new InputError(needsTable('minStrength'));
  if (options.split && format !== 'adjacency-list' && format !== 'xlsx')
    throw new InputError(needsTable('split'));
  if (options.timeColumn !== undefined) throw new NoTimeColumn(needsTable('timeColumn'));
  if (options.mutual && !directionIgnored && mirroring === 'none')
    throw new InputError(
      `${option('mutual')} needs ties with a direction, and those of this ${format} have none.`,
    );
}
