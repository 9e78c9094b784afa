import { formatChance } from '../../src-shared/amounts';
import { fragilitySentence, MILD_DOUBT, outlookSentence } from '../../src-shared/assumptions';
import { isAssuming } from '../../src-shared/plan';
import type { Expectation } from '../../src-shared/solution';
import { assuming, type NamedProblem } from '../campaign/problem/named-problem';
import { Sliced } from '../engine/basics/work';
import { scaleUncertainProblem } from '../engine/problem/problem';
import { allThreads } from './threads';
import type { ShownRun } from './work';

/** Nobody asked for the line, so it may take no more of the run's time than this. */
const SHARE_OF_RUN = 0.2;
/** On a fast machine. It saves beginning what could not end in time. */
const EDGES_PEELED_PER_SECOND = 4e7;

const FLAGS = `--rate ${formatChance(MILD_DOUBT.rate)} --drift ${formatChance(MILD_DOUBT.drift)}`;

/** For a finished run without assumptions: how much of its gain would hold, or how to find out. */
export async function fragilityLines(problem: NamedProblem, result: ShownRun): Promise<string[]> {
  const { run, status, solution, seconds } = result;
  if (isAssuming(problem.plan) || status !== 'finished' || solution.anchors.length === 0) return [];
  const expectation = await measureWithin(problem, result, SHARE_OF_RUN * seconds);
  if (expectation) {
    const sentence = solution.anchors.some((anchor) => result.answers.has(anchor))
      ? outlookSentence(MILD_DOUBT, expectation)
      : fragilitySentence(solution.gain, expectation);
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
