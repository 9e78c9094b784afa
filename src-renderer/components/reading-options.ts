import { DATE_ORDER_TITLES } from '../../src-shared/options/recipe-options';
import { HEADER_TITLES } from '../../src-shared/recipe';
import { optionsOf, titled, type Option } from './field';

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

export const HEADERS = [true, false].map((value) => ({ value, title: HEADER_TITLES[`${value}`] }));

/** Left undefined, an option is found from the file. */
export function orDetect<Value>(options: readonly Option<Value>[]): Option<Value | undefined>[] {
  return [{ value: undefined, title: 'Detect' }, ...options];
}

export const DATE_ORDER_OPTIONS = orDetect(titled(DATE_ORDER_TITLES));
