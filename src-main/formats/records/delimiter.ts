import { InputError } from '../../../src-shared/errors';
import { quote } from '../basics/messages';
import { commonest, shareOf } from '../basics/cells';
import { BLANKS } from './rows';

/** In order of preference: a cell holds a comma more often than a semicolon or a tab. */
const CANDIDATES = ['\t', ';', ',', '|', '│'];
const NAMED = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['space', BLANKS],
  ['whitespace', BLANKS],
  ['comma', ','],
  ['semicolon', ';'],
  ['pipe', '|'],
]);
/** Quoted cells and Python's dictionaries, whose insides say nothing about the delimiter. */
const ENCLOSED = /"[^"]*"|\{'.*\}$/gm;
const NUMBER_SPACE_NUMBER = /^\d+ +\d+([ \t]|$)/;

export function delimiterNamed(name: string): string {
  const delimiter = NAMED.get(name.toLowerCase()) ?? name;
  if (delimiter !== '' && !/["\r\n]/.test(delimiter)) return delimiter;
  throw new InputError(`${quote(name)} cannot be the delimiter. Give a character, tab or space.`);
}

/** The delimiter that splits the most lines into the same number of cells. */
export function detectDelimiter(text: string): string {
  const lines = text
    .replace(ENCLOSED, 'x')
    .split('\n')
    .filter((line) => line.trim() !== '');
  if (lines.every((line) => /^\d+\t\d+$/.test(line))) return BLANKS;
  if (shareOf(lines, (line) => NUMBER_SPACE_NUMBER.test(line)) > 0.8) return BLANKS;

  const [frame] = lines.at(0)?.trim() ?? '';
  const isFramed = (line: string): boolean => /^([|│]).*\1$/.test(line.trim());
  if (lines.length > 0 && lines.every(isFramed)) return frame;

  const blanks = fitOf(lines.map((line) => line.trim().split(/[ \t]+/).length));
  const [best] = CANDIDATES.map((delimiter) => ({
    delimiter,
    ...fitOf(lines.map((line) => line.split(delimiter).length)),
  })).sort((a, b) => b.split + b.even / 4 - (a.split + a.even / 4));

  if (best.split === 0 || best.split < blanks.split * 0.4) return BLANKS;
  if (blanks.even === 1) {
    // Tabs and spaces may be mixed in one file, and ids may hold bars.
    if (best.delimiter === '\t' && best.even < 1) return BLANKS;
    const barsAreInIds = lines.every((line) => /\|.* .*\|/.test(line) && !line.includes(' | '));
    if (best.delimiter === '|' && barsAreInIds) return BLANKS;
  }
  return best.delimiter;
}

/** The shares of lines that are split at all, and that are split into the usual number of cells. */
function fitOf(widths: number[]): { split: number; even: number } {
  const usual = commonest(widths.filter((width) => width > 1));
  return {
    split: shareOf(widths, (width) => width > 1),
    even: shareOf(widths, (width) => width === usual),
  };
}
