import * as z from 'zod';
import type { Vertex } from '../graph';
import { METHOD_NAMES } from '../methods';
import type { Currencies } from '../money';
import { PARAMETERS, type ParameterName } from '../options/parameters';
import type { CampaignPlan, PlanSummary } from '../plan';
import type { Ending, RunSettings } from '../run-settings';
import type { Expectation, ExpectedGain, Restarts, Score, Totals } from '../solution';
import { name, rowId, type AnchorSetId, type Deletion, type GraphId, type RunId } from './common';
import type { ColumnSummary } from './graphs';
import { campaignPlan, numberSchema } from './schemas';

export type RunStatus = 'queued' | 'running' | 'paused' | 'finished' | 'failed';
export type Answer = 'accepted' | 'declined';
/** What can be recorded of a member. One who is `contacted` has yet to answer. */
export type Mark = Answer | 'contacted';
/** A run also shows who has since come onto the do-not-contact list, and whom a campaign holds out. */
export type Stance = Mark | 'opted out' | 'held out';
export type Stances = ReadonlyMap<Vertex, Stance>;

/** How many members a run left out for what they had said, or for being quiet. */
export interface Barred {
  declined: number;
  /** On the do-not-contact list. */
  optedOut: number;
  /** Those of either kind who had accepted or were to be kept. */
  noLongerKept: number;
  /** Those who had declined, and whom it was told to ask all the same. */
  askedAgain: number;
  /** Those who could have been asked if they were not quiet. */
  quiet: number;
  /** By a campaign that is open. */
  heldOut: number;
  /** For a campaign's replacements: the followers on whom its lift is measured. */
  measured: number;
}

export interface AnchorSetSummary extends Totals {
  id: AnchorSetId;
  run: RunId;
  /** A `what-if` set was edited by hand from one of the run's; it is never the run's best. */
  origin: 'method' | 'what-if';
  name: string | null;
  size: number;
  /** The run's working time when the set was found. */
  seconds: number;
  createdAt: string;
  /** Under the run's assumptions. Null without any, or if the run was cut short before it was measured. */
  expectation: ExpectedGain | null;
}

export interface AnchorSet extends AnchorSetSummary {
  anchors: string[];
  curve: number[];
  headCurve: number[];
  costCurve: number[];
  expectation: Expectation | null;
}

/** A list that has been made a campaign. */
export interface Launch {
  /** The run whose list it is. */
  run: RunId;
  name: string;
  /** `2026-03-31`. */
  date: string;
  /** The share that was to be held out. */
  holdout: number;
  seed: number;
  /** What was planned for those who are asked. Without costs, how many they are. */
  budget: number;
  asked: number;
  heldOut: number;
  closedAt: string | null;
  isFollowedUp: boolean;
}

export interface RunSummary {
  id: RunId;
  graph: GraphId;
  name: string;
  notes: string;
  status: RunStatus;
  settings: RunSettings;
  plan: PlanSummary;
  /** Null for a run from before format 7. */
  barred: Barred | null;
  createdAt: string;
  /** Working time, without time paused or asleep. */
  seconds: number;
  steps: number;
  best: AnchorSetSummary | null;
  /** Greedy's result, from which an anytime method started. In a run that plans, its expected gain. */
  baseline: Score | null;
  /** As of the last snapshot. Null for a method that makes none, or has not begun to. */
  restarts: Restarts | null;
  ending: Ending | null;
  /** Why it failed, or why it paused by itself. */
  message: string | null;
  /** What the method says of its result, such as that it sampled. */
  remark: string | null;
  /** The run whose declined anchors this one replaces. */
  parent: RunId | null;
  /** The campaign that it was launched as, or finds replacements for. */
  launch: Launch | null;
  /** Shared by the runs of one comparison. */
  comparison: number | null;
  /** Running in another process, such as the command line. */
  elsewhere: boolean;
  /** The computer of that process, if it is not this one. Whether it still runs cannot be told. */
  otherHost: string | null;
}

export interface RunDetail extends RunSummary {
  plan: CampaignPlan;
  /** What its members are shown with, which outlasts the graph's table. */
  columns: ColumnSummary[];
  labelColumn: string | null;
  /** Oldest first. */
  anchorSets: AnchorSetSummary[];
  /** Those of the columns that an export of it may hold, beside its label. */
  exportable: string[];
  /** Those of them that its call list has, unless others are chosen. */
  callListColumns: string[];
}

export interface TimeLeft {
  seconds: number;
  /** More work follows, of which the estimate says nothing. */
  isPrelude: boolean;
}

export interface RunProgress {
  run: RunId;
  phase: string;
  /** From 0 to 1; null when the end is not known. */
  fraction: number | null;
  /** At the recent pace. Null for a search that goes by the clock, and where there is no pace to go by. */
  timeLeft: TimeLeft | null;
  seconds: number;
  steps: number;
  anchors: number;
}

function parameter(name: ParameterName): z.ZodNumber {
  return numberSchema(PARAMETERS[name].takes);
}

const goal = z.strictObject({ kind: z.enum(['budget', 'target']), amount: z.number().positive() });

export const runSettings = z.strictObject({
  method: z.enum(METHOD_NAMES),
  goal,
  seconds: parameter('seconds').nullable(),
  steps: parameter('steps').nullable(),
  seed: parameter('seed'),
  threads: parameter('threads'),
  lambda: parameter('lambda'),
  samples: parameter('samples').nullable(),
}) satisfies z.ZodType<RunSettings>;

/** What a new run makes of the answers that members have given. */
const earlierAnswers = z.strictObject({ keepAccepted: z.boolean(), askDeclined: z.boolean() });
export type EarlierAnswers = z.infer<typeof earlierAnswers>;

export const newRun = z.strictObject({
  graph: rowId,
  name: name.nullable(),
  settings: runSettings,
  plan: campaignPlan,
  startFrom: z.array(rowId).max(100),
  earlier: earlierAnswers.optional(),
  /** The run that this one goes on from. It takes over no table that only another run joined. */
  after: rowId.optional(),
});
export type NewRun = z.infer<typeof newRun>;

/** One run for each method, each with `seconds` to finish in. */
export const newComparison = newRun.pick({ graph: true, plan: true, earlier: true }).extend({
  goal,
  methods: z.array(z.enum(METHOD_NAMES)).min(1).max(METHOD_NAMES.length),
  seconds: parameter('seconds'),
});

export type NewComparison = z.infer<typeof newComparison>;

/** What a new run would be refused for, and what it would warn of. */
export interface RunCheck extends Currencies {
  problem: string | null;
  warning: string | null;
  eligible: number;
  /** Who is left out, and why. */
  notes: string[];
}

export interface MemberAnswer {
  id: string;
  answer: Stance;
}

export interface DoNotContactEntry {
  entry: number;
  description: string;
}

export interface Erasure extends Deletion {
  /** The member's ids, as the graphs and tables spell them. */
  ids: string[];
  /** Other members whose ids look like theirs. They were left as they are. */
  lookAlikes: string[];
}
