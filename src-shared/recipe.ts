/** A graph's recipe, and what it did to the rows, in the same words everywhere. */
import { countOf, formatNumber } from './amounts';
import { inProse } from './explanations';
import { ROW_STEPS, type ImportOptions, type RowAccount, type RowStep } from './imports';
import { RECIPE_OPTIONS } from './options/recipe-options';

const OPTION_NAMES = Object.keys(RECIPE_OPTIONS) as (keyof ImportOptions)[];

export const HEADER_TITLES = { true: 'Column names', false: 'Data' };

/** Each follows `rows`, or their number. */
const LEFT_OUT: Record<RowStep, string> = {
  skipped: 'that could not be read',
  noMessage: 'with no message or no author',
  where: 'that failed a condition',
  span: 'outside the span',
  nobody: 'with a bot or nobody at one end',
  noReply: 'that replied to nobody in the file',
  selfLoop: 'from a member to themselves',
  mutual: 'whose tie was not returned',
  minStrength: 'whose pair had too little contact',
  maxGroup: 'whose group is too large',
  groups: 'of members who were left with no tie',
};

/** The options that are set, and nothing else that the object holds. Equal recipes give equal JSON. */
export function recipeOf(options: ImportOptions): ImportOptions {
  const set = OPTION_NAMES.filter((name) => options[name] !== undefined);
  return Object.fromEntries(set.map((name) => [name, options[name]]));
}

export function hasSpan({ since, until }: ImportOptions): boolean {
  return (since ?? until) !== undefined;
}

export function withoutSpan(recipe: ImportOptions): ImportOptions {
  return recipeOf({ ...recipe, since: undefined, until: undefined });
}

/** Whether it chooses among rows or ties. Then each row is accounted for, and loners are left out. */
export function isSelective(recipe: ImportOptions): boolean {
  const { where = [], timeColumn, mutual, minStrength, weightColumn, groups } = recipe;
  const isSet = (timeColumn ?? minStrength ?? weightColumn) !== undefined;
  return isSet || hasSpan(recipe) || where.length > 0 || mutual === true || groups === true;
}

export function recipeFacts(recipe: ImportOptions): [name: string, value: string][] {
  return OPTION_NAMES.flatMap((name) => {
    const value = recipe[name];
    return value === undefined
      ? []
      : [[RECIPE_OPTIONS[name].label, describeOption(name, value, recipe)]];
  });
}

function describeOption(
  name: keyof ImportOptions,
  value: string | number | boolean | string[],
  recipe: ImportOptions,
): string {
  if (typeof value === 'boolean')
    return name === 'header' ? HEADER_TITLES[`${value}`] : value ? 'Yes' : 'No';
  if (typeof value === 'number') {
    if (name === 'minStrength') return describeStrength(value, recipe);
    return countOf(value, name === 'ahead' ? 'month' : 'member');
  }
  if (Array.isArray(value)) return value.join(name === 'where' ? ' and ' : ', ') || 'None';
  if (name === 'dateOrder' || name === 'activity') {
    const titles: Record<string, string> = RECIPE_OPTIONS[name].takes.choices;
    return titles[value];
  }
  if (value === '') return 'None';
  if (value.trim() === '') return value === '\t' ? 'Tab' : 'Spaces';
  return value;
}

function describeStrength(least: number, { groups, weightColumn }: ImportOptions): string {
  if (weightColumn !== undefined) return `Weights that sum to ${formatNumber(least)}`;
  return countOf(least, groups ? 'shared group' : 'row');
}

/** `2026-01 to 2026-03`; null without a bound. */
export function describeSpan({ since, until }: ImportOptions): string | null {
  if (since === undefined) return until === undefined ? null : `until ${until}`;
  if (until === undefined) return `since ${since}`;
  return since === until ? since : `${since} to ${until}`;
}

/** What a graph's update is called: by its span, in place of the one that the name ends with. */
export function updateName(
  name: string,
  earlier: ImportOptions | null,
  recipe: ImportOptions,
): string {
  const suffix = (of: ImportOptions | null): string => `, ${(of && describeSpan(of)) ?? 'updated'}`;
  const stem = name.endsWith(suffix(earlier)) ? name.slice(0, -suffix(earlier).length) : name;
  return stem + suffix(recipe);
}

/** The steps that dropped any rows, in their order. */
export function droppedRows({ dropped }: RowAccount): [step: RowStep, rows: number][] {
  return ROW_STEPS.filter((step) => dropped[step] > 0).map((step) => [step, dropped[step]]);
}

export function rowFacts(account: RowAccount | null): [name: string, rows: number][] {
  if (account === null) return [];
  const dropped = droppedRows(account).map(([step, rows]): [string, number] => [
    `Rows ${LEFT_OUT[step]}`,
    rows,
  ]);
  return [['Rows in the file', account.total], ...dropped, ['Rows kept', account.kept]];
}

/** `Kept 90 of 100 rows. Left out 8 outside the span and 2 that failed a condition.` */
export function describeRows(account: RowAccount): string {
  const kept = `Kept ${formatNumber(account.kept)} of ${countOf(account.total, 'row')}.`;
  const dropped = droppedRows(account).map(
    ([step, rows]) => `${formatNumber(rows)} ${LEFT_OUT[step]}`,
  );
  return dropped.length === 0 ? kept : `${kept} Left out ${inProse(dropped, Infinity)}.`;
}
