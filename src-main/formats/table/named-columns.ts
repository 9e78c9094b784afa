import type { ImportOptions } from '../../../src-shared/imports';
import { NoTimeColumn } from '../basics/messages';
import { messageOf } from '../../../src-shared/errors';
import { findColumn } from './column-names';

/** Where the columns are that a recipe names. They say something about a tie, and are not its ends. */
export interface NamedColumns {
  timeColumn: number | undefined;
  weightColumn: number | undefined;
}

export function findNamedColumns(
  names: readonly string[],
  { timeColumn, weightColumn }: ImportOptions,
): NamedColumns {
  const weights = weightColumn === undefined ? undefined : findColumn(names, weightColumn);
  if (timeColumn === undefined) return { timeColumn, weightColumn: weights };
  try {
    return { timeColumn: findColumn(names, timeColumn), weightColumn: weights };
  } catch (error) {
    throw new NoTimeColumn(`${messageOf(error)} Check --time-column.`);
  }
}
