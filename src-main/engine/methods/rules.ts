/** The simple rules: rankings that an analyst could make in a spreadsheet. The first is the paper's Deg (section 7.1). */
import type { RuleName } from '../../../src-shared/api/insights';
import { degreeOf, type Vertex } from '../../../src-shared/graph';
import type { Work } from '../basics/work';
import type { ScaledProblem } from '../problem/problem';
import type { Method } from './method';
import { byRanking, takeHighest } from './parts/by-ranking';

/** Each gives its scores, or null if the problem has nothing to go by. The simplest come first. */
const RULES: Record<RuleName, (problem: ScaledProblem) => ArrayLike<number> | null> = {
  degree: ({ graph, coreness }) => coreness.map((_, v) => degreeOf(graph, v)),
  'at-risk': ({ graph, costs, uncertainty }) =>
    perCost(
      uncertainty?.leaveChances?.map((chance, v) => chance * degreeOf(graph, v)),
      costs,
    ),
  column: ({ scores, costs }) => perCost(scores, costs),
  leaving: ({ uncertainty, costs }) => perCost(ifVaried(uncertainty?.leaveChances), costs),
  value: ({ values, costs }) => perCost(ifVaried(values), costs),
};

type Scores = Float64Array | null | undefined;

function ifVaried(scores: Scores): Scores {
  return scores?.some((score) => score !== scores[0]) ? scores : null;
}

/** Whatever the sign of a score, a higher cost lowers it. One who has no score is never taken. */
function perCost(scores: Scores, costs: Float64Array): Float64Array | null {
  if (!scores) return null;
  return scores.map((score, v) => {
    if (Number.isNaN(score)) return -Infinity;
    return score > 0 ? score / costs[v] : score * costs[v];
  });
}

/** Null if the rule does not apply. */
export function* ruleList(problem: ScaledProblem, rule: RuleName): Work<Vertex[] | null> {
  const scores = RULES[rule](problem);
  return scores && (yield* takeHighest(problem, scores));
}

/** Of all that apply. */
export function* ruleLists(problem: ScaledProblem): Work<Map<RuleName, Vertex[]>> {
  const lists = new Map<RuleName, Vertex[]>();
  for (const rule of Object.keys(RULES) as RuleName[]) {
    const list = yield* ruleList(problem, rule);
    if (list) lists.set(rule, list);
  }
  return lists;
}

/** The rule as a method. With nothing to go by, it adds nobody. */
export function byRule(rule: RuleName): Method {
  return (input) =>
    byRanking(input, {
      *rank(): Work<Vertex[]> {
        return (yield* ruleList(input.problem, rule)) ?? [...input.problem.keep];
      },
    });
}
