import { useQueries } from '@tanstack/react-query';
import type { AnchorSet, AnchorSetId, RunSummary } from '../../src-shared/api';
import { keyOf, type Assumptions } from '../../src-shared/plan';
import type { Expectation } from '../../src-shared/solution';
import { isIdle } from '../state/progress';
import { call } from '../state/requests';
import { titlesOf, type Measures } from './measures';

/** Its expectations are under the comparison's assumptions, whatever the run's own were. */
export interface Contender {
  run: RunSummary;
  title: string;
  /** Its best list, once there is one and it has been read. */
  set: AnchorSet | undefined;
  /** Why it has no expected gain. */
  error: Error | null;
}

export function useContenders(runs: readonly RunSummary[], { assumptions }: Measures): Contender[] {
  const sets = useQueries({
    queries: runs
      .flatMap(({ best }) => (best ? [{ anchorSet: best.id }] : []))
      .map((request) => ({
        queryKey: ['anchorSets.get', request],
        queryFn: () => call('anchorSets.get', request),
        throwOnError: true,
      })),
  });
  const hasItsOwn = (run: RunSummary): boolean =>
    !assumptions ||
    (keyOf(run.plan, 'expectation') === keyOf(assumptions, 'expectation') &&
      Boolean(run.best?.expectation));
  const due = runs.flatMap((run) =>
    run.best && isIdle(run) && run.ending !== 'timed-out' && !hasItsOwn(run) ? [run.best.id] : [],
  );
  const measured = useExpectations(due, assumptions);
  const titles = titlesOf(runs);
  return runs.map((run, index) => {
    const set = sets.find(({ data }) => data?.run === run.id)?.data;
    if (hasItsOwn(run) || !run.best) return { run, title: titles[index], set, error: null };
    const { data: expectation = null, error = null } = measured[due.indexOf(run.best.id)] ?? {};
    return {
      run: { ...run, best: { ...run.best, expectation } },
      title: titles[index],
      set: set && { ...set, expectation },
      error,
    };
  });
}

let lastQuestion: Promise<unknown> = Promise.resolve();

/** One after another, since each question for samples takes the place of the last. */
function useExpectations(
  anchorSets: readonly AnchorSetId[],
  assumptions: Assumptions | null,
): { data?: Expectation; error: Error | null }[] {
  const requests = assumptions ? anchorSets.map((anchorSet) => ({ anchorSet, assumptions })) : [];
  return useQueries({
    queries: requests.map((request) => ({
      queryKey: ['sampling.expectation', request],
      queryFn: ({ signal }: { signal: AbortSignal }): Promise<Expectation> => {
        const reply = lastQuestion.then(() => {
          signal.throwIfAborted();
          return call('sampling.expectation', request);
        });
        lastQuestion = reply.catch(() => {});
        return reply;
      },
    })),
  });
}
