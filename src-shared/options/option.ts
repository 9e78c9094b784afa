/**
 * An option is anything that the user can set. It is declared once, and its type, its schema, its flag
 * and its control are made from that. No schema library is loaded here, so the command starts quickly.
 */
import type { ListPart } from '../api/list-part';

export interface NumberRange {
  readonly whole: boolean;
  readonly min: number;
  readonly max: number;
}

export const COUNT: NumberRange = { whole: true, min: 1, max: Number.MAX_SAFE_INTEGER };
export const AMOUNT: NumberRange = { whole: false, min: 0, max: Number.MAX_VALUE };
export const ABOVE_ZERO: NumberRange = { ...AMOUNT, min: Number.MIN_VALUE };

export function isWithin({ whole, min, max }: NumberRange, value: number): boolean {
  return value >= min && value <= max && (!whole || Number.isInteger(value));
}

/** A number from 0 to 1, or a percentage such as `example`. */
export interface Chance {
  readonly chanceOf: string;
  readonly example: string;
  /** A word that may stand in the number's place. */
  readonly or?: string;
}

export function isChance(takes: Takes): takes is Chance {
  return typeof takes === 'object' && 'chanceOf' in takes;
}

/** One stands alone, as in the recipes of earlier releases. */
export type OneOrMore = string | string[];

interface PlainValues {
  switch: boolean;
  text: string;
  texts: string[];
  oneOrMore: OneOrMore;
  /** Of the member table, by name. */
  column: string;
  /** The members of all its parts together. With no parts, it is not in use. */
  members: ListPart[];
}

export type Takes =
  | keyof PlainValues
  | NumberRange
  | Chance
  /** Each value with its title. */
  | { readonly choices: Readonly<Record<string, string>> };

export type ValueOf<Taken> = Taken extends keyof PlainValues
  ? PlainValues[Taken]
  : Taken extends { choices: infer Titles }
    ? keyof Titles
    : number | (Taken extends { or: infer Word } ? Word : never);

/** How the two hosts name an option. */
export interface OptionNames {
  /** The command line's, with its placeholder. */
  readonly flag: string;
  /** The window's. */
  readonly label: string;
}

export interface Option<Taken extends Takes = Takes> extends OptionNames {
  readonly takes: Taken;
  readonly help: string;
}

/** `--core`, without the placeholder. */
export function bareFlag({ flag }: OptionNames): string {
  return flag.split(' ')[0];
}
