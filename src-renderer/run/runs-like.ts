/** The runs that a run's screen offers to start with one click. */
import type { NewRun, RunDetail } from '../../src-shared/api/runs';
import { MILD_DOUBT } from '../../src-shared/assumptions';
import { ANSWER_SOURCES, withoutSource } from '../../src-shared/campaign';
import { listOfIds } from '../../src-shared/filters';
import { METHODS } from '../../src-shared/methods';
import { settingsFor, type RunSettings } from '../../src-shared/run-settings';
import { withPlan } from '../new-run/typed-plan';
import { useAppState } from '../state/app-state';

/** **More time** goes on from there. */
const SEARCH_SECONDS = 30;

function cores(): number {
  return useAppState.getState()?.cores ?? 1;
}

/** Under the same campaign, and without asking again those who have declined. */
function runLike(run: RunDetail, settings: RunSettings): NewRun {
  const { plan, earlier } = withPlan(run.plan);
  const declined = run.answers.flatMap(({ id, answer }) => (answer === 'declined' ? id : []));
  const exclude = [
    ...withoutSource(plan.exclude, ANSWER_SOURCES.declined),
    ...listOfIds(ANSWER_SOURCES.declined, declined),
  ];
  const keep = plan.keep.map((part) =>
    part.kind === 'ids' ? { ...part, ids: part.ids.filter((id) => !declined.includes(id)) } : part,
  );
  return {
    graph: run.graph,
    name: null,
    settings,
    plan: { ...plan, exclude, keep },
    earlier,
    startFrom: [],
  };
}

/** Under mild doubt. A search keeps its limits, and any other method gives way to greedy. */
export function planningRunLike(run: RunDetail): NewRun {
  const { plans, anytime } = METHODS[run.settings.method];
  const greedy = settingsFor('greedy', run.settings.goal, {}, { cores: cores(), isAssuming: true });
  const like = runLike(run, plans && anytime ? run.settings : greedy);
  return { ...like, plan: { ...like.plan, assumptions: MILD_DOUBT } };
}

export function runAtBudget(run: RunDetail, method: 'greedy' | 'search', amount: number): NewRun {
  const given = method === 'search' ? { seconds: SEARCH_SECONDS } : {};
  const machine = { cores: cores(), isAssuming: run.assumptions !== null };
  const like = runLike(run, settingsFor(method, { kind: 'budget', amount }, given, machine));
  return method === 'search' ? { ...like, startFrom: [run.id] } : like;
}
