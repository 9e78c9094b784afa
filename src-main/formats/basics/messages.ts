import { InputError } from '../../../src-shared/errors';
import type { Alternative } from '../../../src-shared/imports';
import { option, type OptionName } from '../../../src-shared/options/mentions';

export const FIRST_GRAPH_NOTE = 'The file holds several graphs; the first was read.';
export const TWO_MODE_NOTE =
  'The file numbers two kinds of member separately, so their ids start with L and with R.';

/** A file that can be read in several ways. Its advice is made of the readings, so that it does what they do. */
export class Ambiguity extends InputError {
  constructor(
    finding: string,
    readonly readings: Alternative[],
  ) {
    super([finding, ...readings.map(adviceOn)].join(' '));
  }
}

function adviceOn({ title, options }: Alternative): string {
  const changes = Object.entries(options).flatMap(([name, value]) =>
    [value].flat().map((own) => option(name as OptionName, own)),
  );
  return `If ${title[0].toLowerCase()}${title.slice(1)}, use ${changes.join(' ')}.`;
}

/** A table of members that was opened as a network. */
export class NotANetwork extends InputError {}

/** The file lacks the recipe's time column, or has no columns at all. */
export class NoTimeColumn extends InputError {}

/** The archive or the folder lacks the file that `--entry` names. */
export class NoSuchEntry extends InputError {}

/** A late row shows what the earlier ones were read without. A file that allows it is read again. */
export class LearnedLate extends InputError {}

/** The file was read, and its recipe leaves no tie. */
export class NothingLeft extends InputError {}

/** For a cell that comes from no file. */
export const NO_LINE = 0;

export function errorAt(line: number, problem: string): InputError {
  return new InputError(atLine(line, problem));
}

export function atLine(line: number, problem: string): string {
  return line === NO_LINE ? problem : `Line ${line}: ${problem}`;
}

/** A piece of the user's text, short and safe to print on one line of a terminal. */
export function quote(text: string): string {
  const short = text.length > 60 ? `${text.slice(0, 57)}…` : text;
  return `"${short.replace(/\p{Cc}+/gu, ' ')}"`;
}

export function quoteAll(texts: readonly string[]): string {
  return texts.slice(0, 12).map(quote).join(', ') + (texts.length > 12 ? ', …' : '');
}
