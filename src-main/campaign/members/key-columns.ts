/** The columns by which the rows of a list or a table name their members. */
import { InputError } from '../../../src-shared/errors';
import type { VertexColumn } from '../../../src-shared/network';
import { option, type OptionName } from '../../../src-shared/options/mentions';
import { quote } from '../../formats/basics/messages';
import { namesLabel, phraseOf } from '../../formats/table/column-names';
import type { IdLayout } from '../../formats/table/id-column';

const CONTACT =
  /^((user|member|contact|work) )?(e? ?mail( address)?|handle|(user|nick|display) ?name|login|(phone|mobile)( number)?)$/;

/** `cure` is the option that names the column. */
export function refuseRivalColumns({ header, idColumn, rival }: IdLayout, cure: OptionName): void {
  if (!header || rival === undefined) return;
  const names = [rival, idColumn].map((column) => header[column] || String(column + 1));
  throw new InputError(
    `The columns ${names.map(quote).join(' and ')} both hold ids of the graph, and name different members. ` +
      `Say which, with ${names.map((name) => option(cure, name)).join(' or ')}.`,
  );
}

/** The column of labels beside the ids, or -1. `known` are the graph's own. */
export function findLabelColumn(
  { header, idColumn }: IdLayout,
  known: readonly VertexColumn[],
): number {
  const names = (header ?? []).map((name, column) =>
    column === idColumn ? '' : name.toLowerCase(),
  );
  const own = names.findIndex(
    (name) => name === 'label' || known.some((label) => label.name.toLowerCase() === name),
  );
  return own >= 0 ? own : names.findIndex(namesLabel);
}

/** A column by which a person is reached, and by which they may therefore say no. */
export function namesContact(name: string): boolean {
  return CONTACT.test(phraseOf(name));
}
