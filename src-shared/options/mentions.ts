/**
 * A message names an option, and never its flag or its label: each host puts those in. A mention is
 * text between two control characters, so it outlasts being joined, sent to a process or stored.
 */
import { SETTINGS } from '../plan';
import { PARAMETERS } from './parameters';
import { RECIPE_OPTIONS } from './recipe-options';

/** These are no part of a recipe or a plan, and only messages need to know them by name. */
const OTHERS = {
  vertices: { flag: '--vertices <table>', label: 'Join a table' },
  verticesEncoding: { flag: '--vertices-encoding <name>', label: 'Encoding' },
  addMembers: { flag: '--add-members', label: 'Add members who have no tie' },
  idColumn: { flag: '--id-column <column>', label: 'Id column' },
  listColumn: { flag: '--list-column <column>', label: 'Id column' },
  matchBy: {
    flag: '--match-by <key>',
    label: 'Match by',
    takes: { choices: { id: 'Id', label: 'Label' } },
  },
  allowUnmatched: { flag: '--allow-unmatched', label: 'Add it although it matches nobody' },
  startFrom: { flag: '--start-from <list>', label: 'Start from saved runs' },
  window: { flag: '--window <months>', label: 'The first window' },
  holdout: { flag: '--holdout <share>', label: 'Holdout, %' },
  answerColumn: { flag: '--answer-column <column>', label: 'Answer column' },
  takeOver: { flag: '--take-over', label: 'Take over' },
} as const;

export const OPTIONS = { ...OTHERS, ...PARAMETERS, ...SETTINGS, ...RECIPE_OPTIONS };

export type OptionName = keyof typeof OPTIONS;

export interface Mention {
  readonly name: OptionName;
  readonly value?: string;
}

const [AROUND, BETWEEN] = ['\u001f', '\u001e'];

/** For a message: the option, alone or with a value to give it. */
export function option(name: OptionName, value?: string | number | boolean): string {
  const given = value === undefined ? '' : BETWEEN + String(value).replace(/\p{Cc}+/gu, ' ');
  return AROUND + name + given + AROUND;
}

/** A control character in the user's own text is passed over, since no option's name follows it. */
const MENTION = new RegExp(
  `${AROUND}(${Object.keys(OPTIONS).join('|')})(?:${BETWEEN}([^${AROUND}]*))?${AROUND}`,
  'g',
);

/** The message, with each option as the host calls it. */
export function worded(message: string, nameOf: (mention: Mention) => string): string {
  return message.replace(MENTION, (_, name: OptionName, value?: string) => nameOf({ name, value }));
}

/** Whether a message offers the option, so that the window can show its control. */
export function mentions(message: string | null, name: OptionName): boolean {
  return [...(message ?? '').matchAll(MENTION)].some((match) => match[1] === name);
}

/** A value as it would be typed. */
export function argument(text: string): string {
  const short = text.length > 60 ? `${text.slice(0, 57)}…` : text;
  return /^[\p{L}\d_.:/-]+$/u.test(text) ? text : `'${short}'`;
}
