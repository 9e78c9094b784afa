/** Options that cannot work together, or not on this file. One that is passed over in silence would pass for having worked. */
import { InputError } from '../../../../src-shared/errors';
import type { ImportOptions } from '../../../../src-shared/imports';
import { hasSpan } from '../../../../src-shared/recipe';
import type { NetworkBuilder } from '../../graph/network-builder';
import { NoTimeColumn } from '../../basics/messages';
import type { Reading } from '../../basics/reading';

export function checkRecipe(recipe: ImportOptions): void {
  const problem = problemWith(recipe);
  if (problem !== undefined) throw new InputError(problem);
}

function problemWith(recipe: ImportOptions): string | undefined {
  const { timeColumn, where = [], groups, weightColumn, minStrength = 1 } = recipe;
  if (timeColumn === undefined) {
    if (hasSpan(recipe)) return 'A span needs the column that holds the times. Give --time-column.';
    if ((recipe.timeZone ?? recipe.dateOrder) !== undefined && where.length === 0)
      return '--time-zone and --date-order have no times to act on. Give --time-column.';
  }
  if (recipe.mergeAlike && recipe.keepAlike)
    return '--merge-alike and --keep-alike say the opposite. Leave one out.';
  if (recipe.maxGroup !== undefined && !groups) return '--max-group needs --groups.';
  if (groups && recipe.mutual)
    return 'A shared group has no direction, so --mutual does not go with --groups. Leave one out.';
  if (groups && weightColumn !== undefined)
    return 'With --groups, strength is the number of shared groups. Leave out --weight-column, and choose rows with --where.';
  if (weightColumn === undefined && !Number.isInteger(minStrength))
    return '--min-strength counts rows or groups, so it is a whole number. To sum weights, give --weight-column.';
  return undefined;
}

/** For a file that turned out not to be a table of edges. */
export function refuseUnusedOptions({ mirroring }: NetworkBuilder, reading: Reading): void {
  const { options, detected, directionIgnored } = reading;
  const { format } = detected;
  checkRecipe(options);
  const needsTable = (flag: string): string => `${flag} needs a table, and this is ${format}.`;
  if ((options.authorColumn ?? options.messageColumn ?? options.parentColumn) !== undefined)
    throw new InputError(needsTable('--author-column'));
  if (options.where?.length) throw new InputError(needsTable('--where'));
  if (options.weightColumn !== undefined) throw new InputError(needsTable('--weight-column'));
  if (options.minStrength !== undefined && !options.groups)
    throw new InputError(needsTable('--min-strength'));
  if (options.split && format !== 'adjacency-list' && format !== 'xlsx')
    throw new InputError(needsTable('--split'));
  if (options.timeColumn !== undefined) throw new NoTimeColumn(needsTable('--time-column'));
  if (options.mutual && !directionIgnored && mirroring === 'none')
    throw new InputError(
      `--mutual needs edges with a direction, and those of this ${format} have none.`,
    );
}
