/** Conditions as they are typed: `rating > 0`, `opted_out = yes`, `sent between 2026-01 and 2026-03`. */
import type { Condition, FilterOperator } from './api/list-part';
import { InputError } from './errors';

const OPERATORS: Record<string, FilterOperator> = {
  '=': 'is',
  '==': 'is',
  '!=': 'is-not',
  '<>': 'is-not',
  '<': 'below',
  '<=': 'at-most',
  '>': 'above',
  '>=': 'at-least',
  contains: 'contains',
  between: 'between',
};
const SIGN = '!=|<>|<=|>=|==?|<|>';
const WORD = String.raw`(?<=\s)(?:contains|between)(?=\s)`;
const READINGS = [`${SIGN}|${WORD}`, SIGN].map(
  (operator) => new RegExp(String.raw`^\s*("[^"]+"|.+?)\s*(${operator})\s*(.*?)\s*$`, 'is'),
);

/** It is parsed, never evaluated. `names` tells an operator from a word in `days between visits`. */
export function parseCondition(text: string, names: readonly string[]): Condition {
  const readings = READINGS.flatMap((pattern) => readingOf(pattern.exec(text)) ?? []);
  const isColumn = ({ column }: Condition): boolean =>
    names.some((name) => name.toLowerCase() === column.toLowerCase());
  const condition = readings.find(isColumn) ?? readings.at(0);
  if (condition) return condition;
  throw new InputError(
    `"${text}" is no condition. Give a column, one of = != < <= > >= contains, and a value, ` +
      "as in 'rating > 0', or a range, as in 'age between 20 and 30'.",
  );
}

function readingOf(parts: RegExpExecArray | null): Condition | undefined {
  if (!parts || /^[<>=]/.test(parts[3])) return undefined;
  const [, name, sign, rest] = parts;
  const column = unquoted(name);
  const operator = OPERATORS[sign.toLowerCase()];
  if (operator !== 'between') return { column, operator, value: unquoted(rest) };
  const bounds = rest.split(/\s+and\s+/i).map(unquoted);
  return bounds.length === 2 ? { column, operator, value: bounds[0], upTo: bounds[1] } : undefined;
}

function unquoted(text: string): string {
  return text.replace(/^(["'])(.*)\1$/s, '$2');
}
