import * as z from 'zod';
import type { Vertex } from '../graph';
import { METHOD_NAMES, PARAMETERS, type ParameterName } from '../methods';
import type { Ending, RunSettings } from '../run-settings';
import type { Expectation, ExpectedGain, Restarts, Score, Totals } from '../solution';
import { campaignPlan, type Assumptions, type CampaignPlan } from './campaign-plan';
import {
  name,
  nothing,
  rowId,
  takes,
  text,
  vertexIds,
  type AnchorSetId,
  type Deletion,
  type GraphId,
  type RunId,
} from './common';
import type { ColumnSummary } from './graphs';

export type RunStatus = 'queued' | 'running' | 'paused' | 'finished' | 'failed';
export type Answer = 'accepted' | 'declined';
/** A run shows one who has come onto the do-not-contact list since as it shows an answer. */
export type Stance = Answer | 'opted out';
export type Stances = ReadonlyMap<Vertex, Stance>;

/** How many members a run left out for what they had said. */
export interface Barred {
  declined: number;
  /** On the do-not-contact list. */
  optedOut: number;
  /** Those of either kind who had accepted or were to be kept. */
  noLongerKept: number;
  /** Those who had declined, and whom it was told to ask all the same. */
  askedAgain: number;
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

export interface RunSummary {
  id: RunId;
  graph: GraphId;
  name: string;
  notes: string;
  status: RunStatus;
  settings: RunSettings;
  costColumn: string | null;
  valueColumn: string | null;
  /** Whose rise counts, in words; null if everyone's does. */
  counted: string | null;
  /** Only those count who are brought into this k-core. Gains under different cores do not compare. */
  core: number | null;
  assumptions: Assumptions | null;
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

function parameter(parameterName: ParameterName): z.ZodNumber {
  const { whole, min, max } = PARAMETERS[parameterName];
  return (whole ? z.number().int() : z.number()).min(min).max(max);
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

const newRun = z.strictObject({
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

const run = z.strictObject({ run: rowId });
const anchorSet = z.strictObject({ anchorSet: rowId });

export const RUN_ENDPOINTS = {
  /** Newest first, over all graphs. */
  'runs.list': takes(nothing).gives<RunSummary[]>(),
  'runs.get': takes(run).gives<RunDetail>(),
  /** What `runs.start` would refuse, and what it would warn of, without starting anything. */
  'runs.check': takes(newRun).gives<{
    problem: string | null;
    warning: string | null;
    eligible: number;
    /** Who is left out, and why. */
    notes: string[];
  }>(),
  'runs.start': takes(newRun).gives<RunSummary>(),
  /** Queues one run per method, each with `seconds` to finish in. */
  'runs.compare': takes(
    z.strictObject({
      graph: rowId,
      goal,
      methods: z.array(z.enum(METHOD_NAMES)).min(1).max(METHOD_NAMES.length),
      seconds: parameter('seconds'),
      plan: campaignPlan,
      earlier: earlierAnswers.optional(),
    }),
  ).gives<RunSummary[]>(),
  'runs.pause': takes(run).gives<null>(),
  /** Goes on from the snapshot. `seconds` is further time, which also reopens a finished search. */
  'runs.resume': takes(run.extend({ seconds: parameter('seconds').nullable() })).gives<null>(),
  /** Pauses a run that another computer has left behind. */
  'runs.takeOver': takes(run).gives<null>(),
  /** Ends a queued, running or paused run with what it has. */
  'runs.stop': takes(run).gives<null>(),
  'runs.edit': takes(run.extend({ name: name.optional(), notes: text.optional() })).gives<null>(),
  /** Can be undone by `runs.restore` until the workspace closes. */
  'runs.delete': takes(run).gives<Deletion>(),
  'runs.restore': takes(run).gives<null>(),
  /** Starts a linked run that keeps the accepted and bars the declined. */
  'runs.replaceDeclined': takes(run).gives<RunSummary>(),
  'anchorSets.get': takes(anchorSet).gives<AnchorSet>(),
  /** Scores a list edited by hand and stores it beside the run's own sets. */
  'anchorSets.save': takes(run.extend({ name, anchors: vertexIds })).gives<AnchorSetSummary>(),
  'anchorSets.delete': takes(anchorSet).gives<null>(),
};
