import { InputError } from '../../../src-shared/errors';
import { errorAt } from '../../formats/basics/messages';
import type { ByteStream } from '../../formats/bytes/byte-stream';
import { isObject, readJson, textOf, type Json } from '../../formats/records/json';
import { isJsonLines, jsonOpening } from '../../formats/records/json-rows';
import type { IdList } from './line-list';

type Entries = { ids: string[]; labels: string[] };

const LIST_KEYS = ['anchors', 'ids', 'followers', 'members'];

/** An array of ids or of objects with an id, alone or under a key as in exports and `--json`. */
export async function idsInJson(text: ByteStream): Promise<IdList> {
  const lists = new Map<string | number, Entries>();
  const listAt = (key: string | number = ''): Entries => {
    const list = lists.get(key) ?? { ids: [], labels: [] };
    lists.set(key, list);
    return list;
  };
  const add = (key: string | number, value: Json, line: number): void => {
    const { id, label } = isObject(value) ? value : { id: value, label: '' };
    if (typeof id === 'object' || textOf(id) === '') throw errorAt(line, 'this entry has no id.');
    const { ids, labels } = listAt(key);
    ids.push(textOf(id));
    labels.push(typeof label === 'object' ? '' : textOf(label));
  };
  const isLines = isJsonLines(await jsonOpening(text));
  await readJson(text, {
    enters(path, isArray) {
      const isList =
        isArray &&
        (path.length === 0 || (path.length === 1 && LIST_KEYS.includes(String(path[0]))));
      if (isList) listAt(path.at(0));
      return (
        isList ||
        (path.length === 0 ? !isLines : typeof path[0] === 'string' && !LIST_KEYS.includes(path[0]))
      );
    },
    take(value, path, line) {
      if (path.length === 0 || typeof path[0] === 'number' || path.join() === 'id')
        add('', value, line);
      else if (path.length === 2 && lists.has(path[0])) add(path[0], value, line);
    },
  });
  const list = [...LIST_KEYS, ''].map((key) => lists.get(key)).find((ids) => ids !== undefined);
  if (!list)
    throw new InputError('This JSON holds no list. Give an array of ids, or one under "anchors".');
  return { ...list, headings: [], areIds: lists.has('anchors') || lists.has('followers') };
}
