/** A campaign's plan, and all that follows for it from the declarations of its settings. */
import { mapValues, omit, pick } from 'es-toolkit';
import type { ActivitySummary } from './activity';
import { formatChance, formatNumber } from './amounts';
import { describeList, outlineOf, type ListOutline } from './filters';
import { NO_CURRENCIES, type Currencies } from './money';
import { isChance, type ValueOf } from './options/option';
import {
  DECLARED_SETTINGS,
  type Aspect,
  type Setting,
  type SettingGroup,
} from './options/settings';

type Declared = typeof DECLARED_SETTINGS;

export type SettingName = keyof Declared;
export type SettingOf<Group extends SettingGroup> = {
  [Name in SettingName]: Declared[Name]['group'] extends Group ? Name : never;
}[SettingName];

/** A campaign as the user states it. It is resolved to a `Campaign` when the run is created. */
export type CampaignPlan = Currencies & {
  [Name in SettingName]:
    ValueOf<Declared[Name]['takes']> | Exclude<Declared[Name]['default'], never[]>;
};

export const SETTINGS: Record<SettingName, Setting> = DECLARED_SETTINGS;
export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

export function settingsOf<Group extends SettingGroup>(group: Group): SettingOf<Group>[] {
  return SETTING_NAMES.filter((name): name is SettingOf<Group> => SETTINGS[name].group === group);
}

/** The setting that fills the blanks of this one, or takes its place. */
export function settingThat(
  relation: 'fills' | 'replaces',
  name: SettingName,
): SettingName | undefined {
  return SETTING_NAMES.find((other) => SETTINGS[other][relation] === name);
}

export const OPEN_PLAN = {
  ...mapValues(SETTINGS, (setting) => setting.default),
  ...NO_CURRENCIES,
} as CampaignPlan;

export type ListName = SettingOf<'lists'>;
export const LIST_NAMES = settingsOf('lists');

/** What the user expects of the world. */
export type Assumptions = Pick<CampaignPlan, SettingOf<'assumptions'>>;
export const ASSUMPTION_NAMES = settingsOf('assumptions');
export const NO_ASSUMPTIONS: Assumptions = pick(OPEN_PLAN, ASSUMPTION_NAMES);

/** Those of the assumptions that say who leaves. */
export const LEAVING_NAMES = ['leave', 'leaveColumn', 'defaultLeave'] as const;
export type LeavingPlan = Pick<Assumptions, (typeof LEAVING_NAMES)[number]>;

export function assumesLeaving({ leave, leaveColumn }: LeavingPlan): boolean {
  return Boolean(leave) || leaveColumn !== null;
}

/** For a list that is given or is chosen on the past, where no rate and no drift belongs. */
export function assumingLeavingAlone<Plan extends SomeSettings>(plan: Plan): Plan {
  return { ...plan, ...omit(NO_ASSUMPTIONS, LEAVING_NAMES) };
}

/** What a new plan starts from: members leave as the graph's forecast says. */
export function usualPlan(activity?: ActivitySummary | null): CampaignPlan {
  return { ...OPEN_PLAN, leave: activity?.forecast ? 'forecast' : null };
}

/** For a plan that goes to another graph, which may have no forecast. Then nobody leaves. */
export function leaveOn(
  activity: ActivitySummary | null | undefined,
  { leave }: LeavingPlan,
): CampaignPlan['leave'] {
  return leave === 'forecast' ? usualPlan(activity).leave : leave;
}

/** A plan without the ids of its lists, which can be millions. It has only the list that bears on the gain. */
export type PlanSummary = Omit<CampaignPlan, ListName> & { count: ListOutline };

export function summaryOf(plan: CampaignPlan): PlanSummary {
  return { ...omit(plan, LIST_NAMES), count: outlineOf(plan.count) };
}

export type SomeSettings = Partial<Record<SettingName, unknown>>;

export function isSet(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : (value ?? false) !== false;
}

/** Whether a gain is to be expected, and not only counted. */
export function isAssuming(plan: SomeSettings): boolean {
  return ASSUMPTION_NAMES.some(
    (name) => SETTINGS[name].decides && !SETTINGS[name].fills && isSet(plan[name]),
  );
}

export function assumptionsOf(plan: Assumptions): Assumptions | null {
  return isAssuming(plan) ? pick(plan, ASSUMPTION_NAMES) : null;
}

/** Equal for plans whose figures can be compared in that aspect. */
export function keyOf(plan: SomeSettings, aspect: Aspect): string {
  const deciding = SETTING_NAMES.filter((name) => SETTINGS[name].decides === aspect);
  const valueOf = (name: SettingName): unknown =>
    SETTINGS[name].takes === 'members'
      ? textOf(name, plan[name])
      : (plan[name] ?? SETTINGS[name].neutral);
  return JSON.stringify(deciding.map(valueOf));
}

/** Each setting that is in use, as a run's summary states it. */
export function planFacts(plan: SomeSettings): [title: string, value: string][] {
  const valueOf = (name?: SettingName): unknown => name && plan[name];
  return SETTING_NAMES.flatMap((name) => {
    const { summary, neutral } = SETTINGS[name];
    const isImplied = isAssuming(plan) && !isSet(valueOf(settingThat('replaces', name)));
    const value = plan[name] ?? (isImplied ? neutral : null);
    if (!summary || !isSet(value)) return [];
    const filler = settingThat('fills', name);
    const blank =
      filler && isSet(plan[filler]) ? ` (${textOf(filler, plan[filler])} where blank)` : '';
    return [[summary.title, (summary.state?.(value as never) ?? textOf(name, value)) + blank]];
  });
}

/** What sets a run apart in its name. */
export function tagsOf(plan: SomeSettings): string[] {
  return SETTING_NAMES.flatMap((name) => {
    const [setting, value] = [SETTINGS[name], plan[name]];
    return (isSet(value) && value !== setting.neutral && setting.tag?.(value as never)) || [];
  });
}

function textOf(name: SettingName, value: unknown): string {
  const { takes } = SETTINGS[name];
  if (takes === 'members') return describeList(value as ListOutline) ?? '';
  if (typeof value !== 'number') return value === true ? 'Yes' : String(value);
  return isChance(takes) ? formatChance(value) : formatNumber(value);
}

/** The columns of the member table that decide a run's list or its figures. */
export function columnsUsedBy(plan: CampaignPlan): string[] {
  const named = SETTING_NAMES.filter((name) => SETTINGS[name].takes === 'column').map(
    (name) => plan[name],
  );
  const filtered = LIST_NAMES.flatMap((name) => plan[name]).flatMap((part) =>
    part.kind === 'filter' && !part.ofNetwork ? part.column : [],
  );
  return [...named, ...filtered].filter((name) => typeof name === 'string');
}
