/** XML in which one element repeats, with its fields as attributes or as elements within it. */
import { minBy } from 'es-toolkit';
import { ByteStream } from '../bytes/byte-stream';
import type { JsonObject } from './json';
import type { DataRecord } from './rows';
import { xmlSteps, type XmlElement } from './xml';

const OPENING_BYTES = 1 << 18;
const NAMED_FOR_ROWS = /^(row|tie|edge|post|message|follow|friendship|relation)$/i;

export async function* xmlRecords(text: ByteStream): AsyncGenerator<DataRecord[]> {
  const name = await repeatedElement(await text.peek(OPENING_BYTES));
  const records: DataRecord[] = [];
  /** The record in hand, and the elements that are open within it. */
  const open: JsonObject[] = [];
  const steps = xmlSteps(text, {
    open(element) {
      if (open.length > 0 || element.name === name) open.push(element.attributes);
    },
    close(element) {
      const [fields, outer] = [open.pop(), open.at(-1)];
      if (fields && outer) addField(outer, element, fields);
      else if (fields) records.push({ line: element.line, fields });
    },
  });
  while (!(await steps.next()).done) yield records.splice(0);
}

/** MySQL writes `<field name="user">`. An element that repeats makes a list. */
function addField(outer: JsonObject, element: XmlElement, fields: JsonObject): void {
  const { name, attributes, text } = element;
  const key = (name === 'field' && attributes.name) || name;
  const value = text.trim() || (key === name && Object.keys(fields).length > 0 ? fields : '');
  const earlier = outer[key];
  outer[key] =
    earlier === undefined ? value : Array.isArray(earlier) ? [...earlier, value] : [earlier, value];
}

/** The outermost element that follows one of its own name, a `row` or the like first; or the first in the root. */
async function repeatedElement(opening: Buffer): Promise<string | undefined> {
  const found: { name: string; rank: number }[] = [];
  let [depth, closed] = [0, ''];
  await xmlSteps(new ByteStream([opening]), {
    open({ name }) {
      const repeats = name === closed;
      const isRow = NAMED_FOR_ROWS.test(name) && (repeats || name === 'row');
      if (depth++ > 0) found.push({ name, rank: depth + (isRow ? 0 : repeats ? 100 : 200) });
      closed = '';
    },
    close({ name }) {
      [depth, closed] = [depth - 1, name];
    },
  }).next();
  return minBy(found, ({ rank }) => rank)?.name;
}
