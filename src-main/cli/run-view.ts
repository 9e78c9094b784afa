import { pick } from 'es-toolkit';
import { formatChance, formatDuration } from '../../src-shared/amounts';
import { fragilitySentence, MILD_DOUBT, outlookSentence } from '../../src-shared/assumptions';
import { barredSentence, isSettled } from '../../src-shared/campaign';
import { messageOf } from '../../src-shared/errors';
import { standingSentence } from '../../src-shared/explanations';
import type { Keeping } from '../../src-shared/kept';
import { METHODS } from '../../src-shared/methods';
import { formatCost, formatGain } from '../../src-shared/money';
import { idOf } from '../../src-shared/network';
import { isAssuming } from '../../src-shared/plan';
import { agreementSentence, prospectOf, type Prospect } from '../../src-shared/prospect';
import { againstRuleSentence, ruleMethodsOf } from '../../src-shared/rules';
import { ENDING_TEXT, isPlanning } from '../../src-shared/run-settings';
import type { Expectation } from '../../src-shared/solution';
import { keepingOf } from '../campaign/insights/kept';
import { standingOf } from '../campaign/insights/standing';
import { assuming, type NamedProblem } from '../campaign/problem/named-problem';
import { Sliced } from '../engine/basics/work';
import { scaleUncertainProblem } from '../engine/problem/problem';
import type { JsonFlags, OutFlags } from './flags';
import { listJson, listLines } from './list-view';
import { writeOut } from './out-file';
import { note, printResult } from './terminal/output';
import { allThreads } from './threads';
import type { ShownRun } from './work';

export function runJson(
  problem: NamedProblem,
  result: ShownRun,
  keeping: Keeping | null,
): Record<string, unknown> {
  const { run, settings, status, solution, seconds, steps, ending, baseline, remark } = result;
  return {
    run,
    method: settings.method,
    status,
    ...listJson(problem, solution, keeping),
    seconds,
    steps,
    ending,
    baseline:
      baseline && plans(problem, result) ? { ...baseline, expectedGain: baseline.gain } : baseline,
    remark,
    barred: result.barred,
    prospect: prospectOfRun(result),
    improvements: METHODS[settings.method].anytime ? result.improvements : [],
    ...(result.newAnchors && {
      newAnchors: [...result.newAnchors].map((anchor) => idOf(problem.network.ids, anchor)),
    }),
  };
}

function prospectOfRun(result: ShownRun): Prospect | null {
  const foundAt = result.improvements.map(({ seconds }) => seconds);
  return prospectOf(result, result.solution, foundAt);
}

function prospectLines(result: ShownRun): string[] {
  const prospect = prospectOfRun(result);
  if (!prospect) return [];
  const { lastImprovement, restarts, sentence } = prospect;
  const signs = [
    lastImprovement !== null &&
      `The last improvement came after ${formatDuration(lastImprovement)}.`,
    restarts && agreementSentence(restarts),
  ].filter(Boolean);
  return signs.length > 0 ? [signs.join(' '), sentence] : [sentence];
}

function plans({ plan }: NamedProblem, { settings }: ShownRun): boolean {
  return isPlanning({ settings, plan });
}

/** Prints the run as JSON, or as lines after those that are given. */
export async function printRun(
  problem: NamedProblem,
  result: ShownRun,
  flags: JsonFlags,
  more: { json?: object; lines?: string[] } = {},
): Promise<void> {
  const { solution, answers } = result;
  const standing = standingOf(problem, solution.anchors, answers);
  const keeping = await keepingOf({ problem, anchors: solution.anchors, answers });
  const outlook = flags.json
    ? []
    : [...(await fragilityLines(problem, result)), ...(await ruleLines(problem, result))];
  const json = {
    ...runJson(problem, result, keeping),
    ...(standing && { standing }),
    ...more.json,
  };
  printResult(flags, json, () => [
    ...(more.lines ?? []),
    ...listLines(problem, solution, keeping, result),
    ...(standing ? [standingSentence(standing, problem.plan)] : []),
    ...outlook,
    ...runLines(problem, result),
  ]);
}

export function barredLines({ barred }: Pick<ShownRun, 'barred'>): string[] {
  const sentence = barredSentence(barred);
  if (sentence === null) return [];
  return [barred?.quiet ? `${sentence} To ask the quiet too, add --ask-quiet.` : sentence];
}

function runLines(problem: NamedProblem, result: ShownRun): string[] {
  const { run, settings, status, seconds, ending, baseline, remark } = result;
  const gain = plans(problem, result) ? 'expected gain' : 'gain';
  const greedy =
    baseline &&
    (settings.goal.kind === 'budget'
      ? `Greedy's ${gain} is ${formatGain(baseline.gain, problem.plan)}.`
      : `Greedy needs a budget of ${formatCost(baseline.cost, problem.plan)}.`);
  const worked = `${METHODS[settings.method].title} worked for ${formatDuration(seconds)}.`;
  const state = ending ? ENDING_TEXT[ending] : `It is ${run === null ? 'interrupted' : status}.`;
  return [
    ...barredLines(result),
    ...[greedy, `${worked} ${state}`, remark].filter((line) => line !== null),
    ...prospectLines(result),
    ...(run === null ? [] : [`Stored as run ${run}.`]),
  ];
}

/** Prints before it exports, so that a failed export does not lose the result. */
export async function presentRun(
  problem: NamedProblem,
  result: ShownRun,
  flags: JsonFlags & OutFlags & { workspace?: string },
): Promise<void> {
  const { run, status, solution, message, callList } = result;
  const { anchors } = callList ?? solution;
  await printRun(problem, result, flags);
  if (status === 'paused' && run !== null) {
    note(`To go on: holdfast resume ${run} --workspace "${flags.workspace}"`);
  }
  // How long the list would be was not known when --first was given.
  const first = Math.min(flags.first ?? Infinity, anchors.length);
  try {
    if (status !== 'paused' || anchors.length > 0) {
      const known = pick(result, ['answers', 'greedy', 'newAnchors', 'callListColumns']);
      const subject = callList
        ? await (await import('../campaign/export/export-result')).measured(callList, allThreads())
        : { ...problem, ...known, anchors, expectation: solution.expectation, run: result };
      await writeOut(subject, { ...flags, first });
    }
  } catch (error) {
    if (message === null) throw error;
    note(messageOf(error));
  }
  // The workspace's fault comes last, since --out may be on a disk that still has room.
  if (message !== null) throw new Error(message);
}

/** Where a rule is a real rival: with chances of leaving, or a score of the analyst's own. */
async function ruleLines(problem: NamedProblem, result: ShownRun): Promise<string[]> {
  const { plan } = problem;
  const { status, solution, settings } = result;
  if (status !== 'finished' || ruleMethodsOf(plan).length === 0 || METHODS[settings.method].perCost)
    return [];
  const { bestRuleOf } = await import('../campaign/insights/yardsticks');
  const rule = await bestRuleOf(problem, solution.cost, allThreads());
  return [againstRuleSentence(solution, rule, plan)];
}

/** Nobody asked for the line, so it may take no more of the run's time than this. */
const SHARE_OF_RUN = 0.2;
/** On a fast machine. It saves beginning what could not end in time. */
const EDGES_PEELED_PER_SECOND = 4e7;

const FLAGS = `--rate ${formatChance(MILD_DOUBT.rate)} --drift ${formatChance(MILD_DOUBT.drift)}`;

/** For a finished run without assumptions: how much of its gain would hold, or how to find out. */
async function fragilityLines(problem: NamedProblem, result: ShownRun): Promise<string[]> {
  const { run, status, solution, seconds } = result;
  if (isAssuming(problem.plan) || status !== 'finished' || solution.anchors.length === 0) return [];
  const expectation = await measureWithin(problem, result, SHARE_OF_RUN * seconds);
  if (expectation) {
    const sentence = solution.anchors.some((anchor) => isSettled(result.answers.get(anchor)))
      ? outlookSentence(expectation, problem.plan)
      : fragilitySentence(solution.gain, expectation, problem.plan);
    return [`${sentence} To plan for this, add ${FLAGS}.`];
  }
  const command = run === null ? 'risk FILE --anchors LIST' : `risk ${run} --workspace W`;
  return [
    `That holds if all say yes and no tie goes. To see what to expect: holdfast ${command} ${FLAGS}`,
  ];
}

async function measureWithin(
  problem: NamedProblem,
  { solution: { anchors }, answers }: ShownRun,
  seconds: number,
): Promise<Expectation | null> {
  const deadline = performance.now() + 1000 * seconds;
  const { limitsOf, Sampler, workOfScenario } = await import('../engine/analysis/expectation');
  const scaled = scaleUncertainProblem(assuming({ problem, anchors, answers }, MILD_DOUBT));
  const leastWork = limitsOf(scaled, anchors).fewest * workOfScenario(scaled);
  if (leastWork > seconds * EDGES_PEELED_PER_SECOND) return null;
  const work = new Sliced(new Sampler(scaled, allThreads()).expectationOf(anchors));
  const expectation = await work.workUntil(deadline);
  work.abandon();
  return expectation;
}
