/**
 * The settings of a campaign. A run's plan has a value for each. Its schema, the flags, the form's
 * fields, what a run says of itself and which runs can be compared are all made from this table.
 */
import { formatChance } from '../amounts';
import { coreName } from '../objective';
import { AMOUNT, COUNT, type Chance, type Option, type Takes, type ValueOf } from './option';
import { READING_OPTIONS } from './recipe-options';

/** What runs must have in common for their figures to be compared. */
export type Aspect = 'followers' | 'gain' | 'cost' | 'expectation';

interface Declaration<Taken extends Takes, Group, Default> extends Option<Taken> {
  /** Its place in the help and in the form. */
  readonly group: Group;
  /** It is also the value in a plan that was stored before the setting existed. */
  readonly default: Default;
  /** What the form says where the label and the help would not do. */
  readonly form?: { question?: string; hint?: string; placeholder?: string; advanced?: boolean };
  /** The number that null stands for. */
  readonly neutral?: number;
  /** The column whose blanks count as this. Without it, a blank that matters is refused. */
  readonly fills?: string;
  /** The setting whose place it takes. */
  readonly replaces?: string;
  readonly decides?: Aspect;
  /** Its line in a run's summary. Without `state`, that shows the value as it is. */
  readonly summary?: { title: string; state?(value: ValueOf<Taken>): string };
  /** Its part in a run's name. */
  tag?(value: ValueOf<Taken>): string;
}

export type SettingGroup = 'lists' | 'quiet' | 'core' | 'weights' | 'assumptions';
export type Setting = Declaration<Takes, SettingGroup, unknown>;

function setting<const Taken extends Takes, Group extends SettingGroup, Default>(
  declaration: Declaration<Taken, Group, Default>,
): Declaration<Taken, Group, Default> {
  return declaration;
}

const LIST = { takes: 'members', group: 'lists', default: [] as never[] } as const;
const WEIGHT = { group: 'weights', default: null } as const;
const ASSUMPTION = { group: 'assumptions', default: null, decides: 'expectation' } as const;
const RATE: Chance = { chanceOf: 'rate', example: '70%' };
const LEAVE: Chance = { chanceOf: 'chance of leaving', example: '30%' };
export const DRIFT: Chance = { chanceOf: 'drift', example: '5%' };

export const DECLARED_SETTINGS = {
  exclude: setting({
    ...LIST,
    flag: '--exclude <list>',
    label: 'Exclude',
    help: 'Members who must not be asked. They can still follow. A workspace remembers them.',
    form: {
      hint: 'The workspace’s do-not-contact list. No run asks them, but they can be followers.',
    },
    summary: { title: 'Never asked' },
  }),
  only: setting({
    ...LIST,
    flag: '--only <list>',
    label: 'Ask only',
    help: 'The only members who may be asked.',
    form: { hint: 'If you name any, nobody else is asked.' },
    summary: { title: 'Only asked' },
  }),
  keep: setting({
    ...LIST,
    flag: '--keep <list>',
    label: 'Keep',
    help: 'Already recruited. They come first and count against the budget.',
    summary: { title: 'Already recruited' },
  }),
  count: setting({
    ...LIST,
    flag: '--count <list>',
    label: 'Count only',
    help: 'The only members whose rise counts toward the gain.',
    form: { hint: 'If you name any, nobody else’s rise adds to the gain.' },
    decides: 'gain',
    summary: { title: 'Whose rise counts' },
  }),
  askQuiet: setting({
    takes: 'switch',
    group: 'quiet',
    default: false,
    flag: '--ask-quiet',
    label: 'Also ask those who are quiet',
    help: 'Members who have not been active in the last months of the log may be asked too.',
    form: { hint: 'They may well have left already.' },
    summary: { title: 'Quiet members', state: () => 'May be asked' },
    tag: () => 'with the quiet',
  }),
  core: setting({
    takes: COUNT,
    group: 'core',
    default: null,
    flag: '--core <k>',
    label: 'Core',
    help: 'Count only those who are brought into the k-core, where each has k ties to the others.',
    decides: 'followers',
    summary: { title: 'What counts', state: (core) => `Being brought into the ${coreName(core)}` },
    tag: coreName,
  }),
  costColumn: setting({
    ...WEIGHT,
    takes: 'column',
    flag: '--cost <column>',
    label: 'Cost to recruit',
    help: 'What each member costs. The budget is then a total cost.',
    decides: 'cost',
    summary: { title: 'Costs from' },
  }),
  defaultCost: setting({
    ...WEIGHT,
    takes: AMOUNT,
    flag: '--default-cost <amount>',
    label: 'Cost where blank',
    help: 'The cost of a member who has none.',
    fills: 'costColumn',
    form: { placeholder: 'None' },
  }),
  valueColumn: setting({
    ...WEIGHT,
    takes: 'column',
    flag: '--value <column>',
    label: 'Value of a member',
    help: 'What each member is worth. Gain is then a summed value.',
    decides: 'gain',
    summary: { title: 'Values from' },
  }),
  defaultValue: setting({
    ...WEIGHT,
    takes: AMOUNT,
    flag: '--default-value <amount>',
    label: 'Value where blank',
    help: 'The value of a member who has none.',
    fills: 'valueColumn',
    form: { placeholder: 'None' },
  }),
  rankBy: setting({
    ...WEIGHT,
    takes: 'column',
    flag: '--rank-by <column>',
    label: 'Your own score',
    help: 'A column to rank members by. The method "column" asks the highest first, and every other list is compared with that one.',
    form: { placeholder: 'None' },
    summary: { title: 'Own score from' },
  }),
  /** One choice serves the graph's file and the member table. */
  decimalMark: setting({ ...WEIGHT, ...READING_OPTIONS.decimalMark }),
  /** A new plan starts from `usualPlan`, which has the forecast here if the graph has one. */
  leave: setting({
    ...ASSUMPTION,
    takes: { ...LEAVE, or: 'forecast' },
    neutral: 0,
    flag: '--leave <chance>',
    label: 'Chance of leaving',
    help: "The chance that a member leaves: 0.3, 30% or forecast. By default the log's forecast, and 0 without one.",
    form: { hint: 'Whoever leaves takes their ties along. At 0, the plan is for today’s network.' },
    summary: {
      title: 'Chance of leaving',
      state: (leave) => (leave === 'forecast' ? 'From the forecast' : formatChance(leave)),
    },
    tag: (leave) =>
      leave === 'forecast' ? 'departures as forecast' : `${formatChance(leave)} leave`,
  }),
  leaveColumn: setting({
    ...ASSUMPTION,
    takes: 'column',
    replaces: 'leave',
    flag: '--leave-column <column>',
    label: 'Who will leave?',
    help: 'Your own churn score, from 0 to 1. It stands in for the forecast wherever it is filled.',
    summary: { title: 'Chance of leaving', state: (column) => `From ${column}` },
    tag: (column) => `departures by ${column}`,
  }),
  defaultLeave: setting({
    ...ASSUMPTION,
    takes: LEAVE,
    fills: 'leaveColumn',
    form: { placeholder: 'The forecast, if there is one' },
    flag: '--default-leave <chance>',
    label: 'Chance where blank',
    help: 'The chance of leaving of a member who has none in that column.',
  }),
  rate: setting({
    ...ASSUMPTION,
    takes: RATE,
    neutral: 1,
    flag: '--rate <rate>',
    label: 'Acceptance rate',
    help: 'The chance that a member who is asked says yes and stays: 0.7 or 70%.',
    form: {
      question: 'Share who say yes and stay',
      hint: 'The budget counts everyone whom you ask, whatever they say.',
    },
    summary: { title: 'Acceptance rate' },
    tag: (rate) => `rate ${formatChance(rate)}`,
  }),
  rateColumn: setting({
    ...ASSUMPTION,
    takes: 'column',
    replaces: 'rate',
    flag: '--rate-column <column>',
    label: 'Where the rate comes from',
    help: "The column with each member's chance.",
    summary: { title: 'Acceptance rate', state: (column) => `From ${column}` },
    tag: (column) => `rate by ${column}`,
  }),
  defaultRate: setting({
    ...ASSUMPTION,
    takes: RATE,
    fills: 'rateColumn',
    form: { placeholder: 'None' },
    flag: '--default-rate <rate>',
    label: 'Rate where blank',
    help: 'The chance of a member who has none in that column.',
  }),
  drift: setting({
    ...ASSUMPTION,
    takes: DRIFT,
    neutral: 0,
    flag: '--drift <share>',
    label: 'Drift',
    help: 'The chance that a tie is gone by then: 0.05 or 5%.',
    form: {
      question: 'How much will ties change?',
      hint: 'The share of today’s ties that will be gone when the campaign counts.',
    },
    summary: { title: 'Drift' },
    tag: (drift) => `drift ${formatChance(drift)}`,
  }),
  /** It makes a figure surer, and does not change what the figure stands for. */
  scenarios: setting({
    takes: { ...COUNT, max: 10_000 },
    group: 'assumptions',
    default: null,
    flag: '--scenarios <n>',
    label: 'Scenarios',
    help: 'How many simulated campaigns the choice starts with. The list is measured on at least as many others. By default it goes by the size of the graph.',
    form: {
      hint: 'How many simulated campaigns the choice starts with. More are slower and surer.',
      placeholder: 'By the size of the graph',
      advanced: true,
    },
    summary: { title: 'Scenarios' },
  }),
};
