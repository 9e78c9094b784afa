/** Records as a table, with a column for each field. A nested field goes by its path, as in `author.id`. */
import { LIMITS } from '../basics/limits';
import { LearnedLate, quote } from '../basics/messages';
import type { Reading } from '../basics/reading';
import { isObject, textOf, type Json } from '../records/json';
import { SAMPLE_ROWS, type DataRecord, type Row, type Table } from '../records/rows';

/** `needed` is empty while every field is. Later it names those that are worth decoding. */
export type Records = (needed: ReadonlySet<string>) => AsyncIterable<DataRecord[]>;

const DEEPEST_FIELD = 4;

export async function recordTable(records: Records, reading: Reading): Promise<Table> {
  const needed = new Set<string>();
  const batches = records(needed)[Symbol.asyncIterator]();
  const held: { batch: DataRecord[]; part: string | undefined }[] = [];
  let complete = false;
  for (let count = 0; count < SAMPLE_ROWS && !complete;) {
    const next = await batches.next();
    if (next.done) complete = true;
    else held.push({ batch: next.value, part: reading.part });
    if (!next.done) count += next.value.length;
  }
  const partInHand = reading.part;
  reading.part = undefined;

  const first = held.flatMap(({ batch }) => batch).slice(0, SAMPLE_ROWS);
  const sampled = [...first, ...(reading.lateRecords as DataRecord[])];
  const keys = new Set(sampled.flatMap(({ fields }) => Object.keys(fields)));
  const found = new Map<string, string[]>();
  for (const { fields } of sampled) addPaths(fields, [], found);
  // An empty list or a null says nothing of what the field holds elsewhere.
  for (const path of found.values())
    path.forEach((_, depth) => found.delete(path.slice(0, depth).join('.')));
  const [names, paths] = [[...found.keys()], [...found.values()]];
  const rowOf = ({ line, fields }: DataRecord, columns: Iterable<number>): Row => {
    const cells = new Array<string>(paths.length).fill('');
    for (const column of columns) cells[column] = textOf(valueAt(fields, paths[column]));
    return { line, cells };
  };
  const body = sampled.map((record) => rowOf(record, paths.keys()));

  async function* rest(): AsyncGenerator<DataRecord[]> {
    for (const { batch, part } of held.splice(0)) {
      reading.part = part;
      yield batch;
    }
    reading.part = partInHand;
    for (let next = await batches.next(); !next.done; next = await batches.next()) yield next.value;
  }
  const left = rest();
  let late: string | undefined;
  const noteFields = (record: DataRecord): void => {
    for (const key in record.fields) {
      if (keys.has(key) || keys.size >= LIMITS.columns) continue;
      keys.add((late = key));
      reading.lateRecords.push(record);
    }
  };
  const lookForFields = async (): Promise<void> => {
    for await (const batch of left) batch.forEach(noteFields);
    if (late !== undefined)
      throw new LearnedLate(
        `The field ${quote(late)} first comes late, and a pipe cannot be read again. Save it as a file.`,
      );
  };

  return {
    lookForFields,
    sample: [{ line: 0, cells: names }, ...body],
    complete,
    comments: [],
    delimiter: null,
    quoted: false,
    hasHeader: true,
    columnFor(field) {
      if (names.includes(field)) return names.indexOf(field);
      const column = paths.push(field.split('.')) - 1;
      body.forEach(({ cells }, at) =>
        cells.push(textOf(valueAt(sampled[at].fields, paths[column]))),
      );
      names.push(field);
      return column;
    },
    async *rowsFrom(_, { columns = [...paths.keys()], watchesFields } = {}) {
      columns = columns.filter((column) => column < paths.length);
      for (const column of columns) needed.add(paths[column][0]);
      for await (const batch of left) {
        if (watchesFields) batch.forEach(noteFields);
        if (late !== undefined) await lookForFields();
        yield batch.map((record) => rowOf(record, columns));
      }
    },
  };
}

/** A list of objects has the fields of its first. */
function addPaths(value: Json | undefined, path: string[], found: Map<string, string[]>): void {
  const item = Array.isArray(value) ? value.at(0) : value;
  if (isObject(item) && path.length < DEEPEST_FIELD) {
    for (const key in item) addPaths(item[key], [...path, key], found);
  } else if (found.size < LIMITS.columns) {
    found.set(path.join('.'), path);
  }
}

/** Through a list, the list of its items' fields. */
function valueAt(fields: Json | undefined, path: readonly string[], depth = 0): Json | undefined {
  let value = fields;
  for (; depth < path.length && isObject(value); depth++) value = value[path[depth]];
  if (!Array.isArray(value)) return depth === path.length ? value : undefined;
  const items = value.flatMap((item): Json[] => [valueAt(item, path, depth) ?? []].flat());
  return items.length > 1 ? items : items.at(0);
}
