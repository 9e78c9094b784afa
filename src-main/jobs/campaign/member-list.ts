import { countOf } from '../../../src-shared/amounts';
import type { Filter, ListPart } from '../../../src-shared/api/campaign-plan';
import { InputError } from '../../../src-shared/errors';
import { degreeOf, type Vertex } from '../../../src-shared/graph';
import type { Network } from '../../../src-shared/network';
import { findDecimalMark, readNumbers, type DecimalMark } from '../../../src-shared/numbers';
import { findVertex } from '../../../src-shared/vertex-ids';
import { columnOf, numbersOf } from '../insights/columns';

/** All that a filter can look at. */
interface Peeled {
  readonly network: Network;
  readonly coreness: Int32Array;
}

type Test = (vertex: Vertex) => boolean;

/** The vertices of all the parts, each once, in the order given. Ids of no vertex are passed over. */
export function membersOf(
  peeled: Peeled,
  parts: readonly ListPart[],
  decimalMark: DecimalMark | null,
): Vertex[] {
  const { graph, ids } = peeled.network;
  const listed = new Uint8Array(graph.vertexCount);
  const members: Vertex[] = [];
  const add = (vertex: Vertex | undefined): void => {
    if (vertex === undefined || listed[vertex]) return;
    listed[vertex] = 1;
    members.push(vertex);
  };
  for (const part of parts) {
    if (part.kind === 'ids') {
      for (const id of part.ids) add(findVertex(ids, id));
    } else {
      const passes = testOf(peeled, part, decimalMark);
      for (let vertex = 0; vertex < graph.vertexCount; vertex++) if (passes(vertex)) add(vertex);
    }
  }
  return members;
}

/** As in a spreadsheet's filter, letter case is ignored and an empty cell is within no bound. */
function testOf(peeled: Peeled, filter: Filter, decimalMark: DecimalMark | null): Test {
  const { column, operator, value } = filter;
  if (filter.ofNetwork) return numberTest(networkColumn(peeled, column), filter, decimalMark);
  const { cells } = columnOf(peeled.network, column);
  const wanted = fold(value);
  if (operator === 'contains') return (v) => fold(cells.at(v)).includes(wanted);
  if (operator === 'is' || operator === 'is-not')
    return (v) => (fold(cells.at(v)) === wanted) === (operator === 'is');
  const numbers = numbersOf(peeled.network, column, decimalMark);
  return numberTest(numbers, filter, decimalMark ?? findDecimalMark(cells));
}

function networkColumn({ network: { graph }, coreness }: Peeled, name: string): Int32Array {
  if (name === 'coreness') return coreness;
  if (name === 'degree') return coreness.map((_, vertex) => degreeOf(graph, vertex));
  throw new InputError(`The network has no "${name}". Choose coreness or degree.`);
}

function numberTest(numbers: ArrayLike<number>, filter: Filter, mark: DecimalMark | null): Test {
  const what = `The bound of the filter on "${filter.column}"`;
  function boundIn(text: string): number {
    const decimalMark = findDecimalMark([text]) ?? mark ?? (filter.ofNetwork ? '.' : null);
    const [number] = readNumbers([text], { decimalMark, describe: () => what });
    if (Number.isNaN(number)) throw new InputError(`${what} is missing. Give a number.`);
    return number;
  }
  if (filter.operator === 'contains') {
    throw new InputError(`The ${filter.column} is a number, and contains no text. Give a bound.`);
  }
  const bound = boundIn(filter.value);
  switch (filter.operator) {
    case 'is':
      return (v) => numbers[v] === bound;
    case 'is-not':
      return (v) => numbers[v] !== bound;
    case 'at-least':
      return (v) => numbers[v] >= bound;
    case 'at-most':
      return (v) => numbers[v] <= bound;
    case 'above':
      return (v) => numbers[v] > bound;
    case 'below':
      return (v) => numbers[v] < bound;
    case 'between': {
      const other = boundIn(filter.upTo ?? '');
      const [low, high] = [Math.min(bound, other), Math.max(bound, other)];
      return (v) => numbers[v] >= low && numbers[v] <= high;
    }
  }
}

function fold(text: string): string {
  return text.trim().normalize().toLowerCase();
}

/** For a message that names the first of `count` members. */
export function andOthers(count: number, what = 'the same holds for'): string {
  return count > 1 ? ` (and ${what} ${countOf(count - 1, 'other')})` : '';
}
