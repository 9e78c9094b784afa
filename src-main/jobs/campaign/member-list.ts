import { countOf } from '../../../src-shared/amounts';
import type { ListPart } from '../../../src-shared/api/campaign-plan';
import { InputError } from '../../../src-shared/errors';
import type { Vertex } from '../../../src-shared/graph';
import type { Network } from '../../../src-shared/network';
import { findDecimalMark, readNumbers, type DecimalMark } from '../../../src-shared/numbers';
import { findVertex } from '../../../src-shared/vertex-ids';
import { columnOf, numbersOf } from '../insights/columns';

type Filter = Extract<ListPart, { kind: 'filter' }>;

/** The vertices of all the parts, each once, in the order given. Ids of no vertex are passed over. */
export function membersOf(
  network: Network,
  parts: readonly ListPart[],
  decimalMark: DecimalMark | null,
): Vertex[] {
  const { vertexCount } = network.graph;
  const listed = new Uint8Array(vertexCount);
  const members: Vertex[] = [];
  const add = (vertex: Vertex | undefined): void => {
    if (vertex === undefined || listed[vertex]) return;
    listed[vertex] = 1;
    members.push(vertex);
  };
  for (const part of parts) {
    if (part.kind === 'ids') {
      for (const id of part.ids) add(findVertex(network.ids, id));
    } else {
      const passes = testOf(network, part, decimalMark);
      for (let vertex = 0; vertex < vertexCount; vertex++) if (passes(vertex)) add(vertex);
    }
  }
  return members;
}

/** As in a spreadsheet's filter, letter case is ignored and an empty cell is within no bound. */
function testOf(
  network: Network,
  { column, operator, value }: Filter,
  decimalMark: DecimalMark | null,
): (vertex: Vertex) => boolean {
  const { cells } = columnOf(network, column);
  if (operator === 'at-least' || operator === 'at-most') {
    const numbers = numbersOf(network, column, decimalMark);
    const what = `The bound of the filter on "${column}"`;
    const [bound] = readNumbers([value], {
      decimalMark: findDecimalMark([value]) ?? decimalMark ?? findDecimalMark(cells),
      describe: () => what,
    });
    if (Number.isNaN(bound)) throw new InputError(`${what} is missing. Give a number.`);
    return operator === 'at-least' ? (v) => numbers[v] >= bound : (v) => numbers[v] <= bound;
  }
  const wanted = fold(value);
  if (operator === 'contains') return (v) => fold(cells.at(v)).includes(wanted);
  return (v) => (fold(cells.at(v)) === wanted) === (operator === 'is');
}

function fold(text: string): string {
  return text.trim().normalize().toLowerCase();
}

/** For a message that names the first of `count` members. */
export function andOthers(count: number, what = 'the same holds for'): string {
  return count > 1 ? ` (and ${what} ${countOf(count - 1, 'other')})` : '';
}
