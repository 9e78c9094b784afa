/** From the flags of the settings to a plan. */
import { pick } from 'es-toolkit';
import { InputError } from '../../src-shared/errors';
import { columnLike, type Network } from '../../src-shared/network';
import { option } from '../../src-shared/options/mentions';
import {
  ASSUMPTION_NAMES,
  isAssuming,
  isSet,
  SETTING_NAMES,
  SETTINGS,
  settingThat,
  usualPlan,
  type Assumptions,
  type CampaignPlan,
  type ListName,
  type SettingName,
  type SomeSettings,
} from '../../src-shared/plan';
import type { NamedProblem } from '../campaign/problem/named-problem';

/** Lists are given as files, and become parts of a plan only once they are read. */
export type SettingFlags = Partial<Omit<CampaignPlan, ListName>>;

/** Each flag that is given takes the place of what the plan had. */
export function planOf(
  flags: SettingFlags,
  network: Network,
  stored = usualPlan(network.activity?.summary),
): CampaignPlan {
  const given = SETTING_NAMES.filter(
    (name) => SETTINGS[name].takes !== 'members' && isSet(flags[name as keyof SettingFlags]),
  );
  const plan: Record<SettingName, unknown> = { ...stored };
  for (const name of given) {
    const rival =
      (SETTINGS[name].replaces as SettingName | undefined) ?? settingThat('replaces', name);
    // What filled the blanks of one column says nothing of another.
    const outdated = [rival, rival && settingThat('fills', rival), settingThat('fills', name)];
    for (const other of outdated) if (other && !given.includes(other)) plan[other] = null;
    const value = flags[name as keyof SettingFlags];
    plan[name] = SETTINGS[name].takes === 'column' ? columnName(network, String(value)) : value;
  }
  // The plan is then the one for today's network, with no expected gain.
  if (plan.leave === 0) plan.leave = null;
  refuseIdleSettings(plan);
  if (isSet(plan.scenarios) && !isAssuming(plan))
    throw new InputError('--scenarios has nothing to draw. Give --leave, --rate or --drift too.');
  return plan as CampaignPlan;
}

/** What the flags and the plan assume together. */
export function assumptionsFrom(flags: SettingFlags, { network, plan }: NamedProblem): Assumptions {
  return pick(planOf(pick(flags, ASSUMPTION_NAMES), network, plan), ASSUMPTION_NAMES);
}

/** A flag that would have no effect more likely lacks its companion. */
export function refuseIdleSettings(plan: SomeSettings): void {
  for (const name of SETTING_NAMES) {
    const filler = settingThat('fills', name);
    if (filler && isSet(plan[filler]) && !isSet(plan[name]))
      throw new InputError(
        `${option(filler)} fills the blanks of a column. Give ${option(name)} too.`,
      );
  }
}

/** The column that the user means, whatever letter case they typed. */
export function columnName({ columns }: Pick<Network, 'columns'>, typed: string): string {
  const column = columnLike(typed, columns) ?? columnLike(typed.trim(), columns);
  if (column) return column.name;
  const names = columns.map(({ name }) => name);
  const cure =
    names.length > 0 ? `Choose from ${names.join(', ')}` : 'Join a table with --vertices';
  throw new InputError(`There is no column "${typed}". ${cure}.`);
}
