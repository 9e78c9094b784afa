/** Which of the member table's columns an export holds. */
import { InputError } from '../../../src-shared/errors';
import { usualColumns, type ExportContent } from '../../../src-shared/exports';
import { columnLike, type Network } from '../../../src-shared/network';
import type { NamedProblem } from '../problem/named-problem';

/** Every export has these, so it does no harm to name them. */
const ALWAYS_THERE = /^(id|label)$/i;

/** The network with its label and the chosen columns alone, so that no writer can give away another. */
export function withColumns(
  { network, plan }: Pick<NamedProblem, 'network' | 'plan'>,
  content: ExportContent,
  chosen?: readonly string[],
): Network {
  const { columns, labelColumn } = network;
  const all = columns.map(({ name }) => name);
  const names = [
    ...(labelColumn === null ? [] : [labelColumn]),
    ...(chosen ?? usualColumns(content, plan, all)),
  ];
  const kept = names.flatMap((name) => {
    const column = columnLike(name, columns);
    if (column || ALWAYS_THERE.test(name)) return column ?? [];
    const cure = all.length > 0 ? `Choose from ${all.join(', ')}.` : 'It has no member table.';
    throw new InputError(`This list has no column "${name}" to export. ${cure}`);
  });
  return { ...network, columns: [...new Set(kept)] };
}
