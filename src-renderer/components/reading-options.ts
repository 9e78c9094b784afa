import { DATE_ORDERS } from '../../src-shared/imports';
import { DATE_ORDER_TITLES } from '../../src-shared/recipe';
import { optionsOf, type Option } from './choice';

export const ENCODINGS = optionsOf<string>([
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'windows-1253',
  'windows-1254',
  'iso-8859-2',
  'koi8-r',
  'macintosh',
  'shift_jis',
  'gb18030',
  'big5',
  'euc-kr',
]);

export const DELIMITERS: Option<string>[] = [
  { value: ',', title: 'Comma' },
  { value: ';', title: 'Semicolon' },
  { value: '\t', title: 'Tab' },
  { value: ' ', title: 'Spaces' },
  { value: '|', title: 'Bar (|)' },
];

export const HEADERS: Option<boolean>[] = [
  { value: true, title: 'Column names' },
  { value: false, title: 'Data' },
];

/** Left undefined, an option is found from the file. */
export function orDetect<Value>(options: readonly Option<Value>[]): Option<Value | undefined>[] {
  return [{ value: undefined, title: 'Detect' }, ...options];
}

export const DATE_ORDER_OPTIONS = orDetect(
  DATE_ORDERS.map((value) => ({ value, title: DATE_ORDER_TITLES[value] })),
);
