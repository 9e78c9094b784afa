import { InputError } from '../../../src-shared/errors';
import type { Entry } from '../../campaign/members/matcher';
import { errorAt } from '../basics/messages';
import type { ByteStream } from '../bytes/byte-stream';
import { isObject, readJson, textOf } from '../records/json';
import type { IdList } from './line-list';

const LIST_KEYS = ['anchors', 'ids', 'followers', 'members'];

/** An array of ids or of objects with an id, alone or under a key as in exports and `--json`. */
export async function idsInJson(text: ByteStream): Promise<IdList> {
  const lists = new Map<string, Entry[]>();
  await readJson(text, (value, path, line) => {
    const key = typeof path[0] === 'string' ? path[0] : '';
    const depth = key === '' ? 0 : 1;
    if (key !== '' && !LIST_KEYS.includes(key)) return path.length === 1 && key !== 'id';
    const isRecord = path.length === 0 && isObject(value) && 'id' in value;
    const isItem = isRecord || (path.length === depth + 1 && typeof path[depth] === 'number');
    if (!isItem && !(path.length === depth && Array.isArray(value))) return false;

    const list = lists.get(key) ?? [];
    lists.set(key, list);
    if (!isItem) return true;
    const id = isObject(value) ? value.id : value;
    if (typeof id === 'object' || textOf(id) === '') throw errorAt(line, 'this entry has no id.');
    const label = isObject(value) && typeof value.label !== 'object' ? textOf(value.label) : '';
    list.push({ text: textOf(id), label });
    return true;
  });
  const list = [...LIST_KEYS, ''].map((key) => lists.get(key)).find((ids) => ids !== undefined);
  if (!list)
    throw new InputError('This JSON holds no list. Give an array of ids, or one under "anchors".');
  return {
    ids: list.map(({ text }) => text),
    labels: list.map(({ label }) => label),
    headings: [],
    areIds: lists.has('anchors') || lists.has('followers'),
  };
}
