import { expectedAt, MILD_DOUBT } from '../../src-shared/assumptions';
import type { Headline } from '../../src-shared/headline';
import { assumptionsOf } from '../../src-shared/plan';
import { isIdle } from '../state/progress';
import { useReply } from '../state/requests';
import { useDebounced, useDelay } from '../state/timing';
import { answersOf, prefixOf, totalsAt, type ShownList } from './shown-list';

/** The list and its picture come first. */
const OPENING_MILLISECONDS = 800;
/** Each measurement starts a process, and answers and budgets are changed several at a time. */
const SETTLING_MILLISECONDS = 600;

export interface MeasuredHeadline {
  headline: Headline;
  isMeasuring: boolean;
  error: Error | null;
}

/** A launched list is shown as it was planned, since its campaign has a screen for the answers. */
export function useHeadline(list: ShownList): MeasuredHeadline {
  const { graph, run, set, size, answers } = list;
  const given = run.launch ? [] : answersOf(list);
  const isAnswered = given.length > 0;
  const question = JSON.stringify([set.id, size, given]);
  const isSettled = useDebounced(question, SETTLING_MILLISECONDS) === question;
  const isDue = useDelay(OPENING_MILLISECONDS);
  const own = assumptionsOf(run.plan);
  const request = { anchorSet: set.id, assumptions: own ?? MILD_DOUBT };
  const mayMeasure = isIdle(run) && !run.launch;
  const needs = {
    doubt: mayMeasure && !isAnswered && own === null,
    outlook: isAnswered && (mayMeasure || own !== null),
    keeping: Boolean(graph.activity?.forecast && graph.activity.premise),
  };

  const standing = useReply('insights.standing', isAnswered ? prefixOf(list) : null, {
    version: given,
    keepPrevious: true,
  });
  const doubt = useReply('sampling.expectation', needs.doubt && isDue ? request : null);
  const outlook = useReply(
    'sampling.outlook',
    needs.outlook && isDue && isSettled ? { ...request, size } : null,
    { version: given, keepPrevious: true },
  );
  const keeping = useReply('sampling.keeping', needs.keeping && isSettled ? prefixOf(list) : null, {
    version: answers,
    keepPrevious: true,
  });

  const whole = own ? set.expectation : doubt.data;
  const planned = whole ? expectedAt(whole, size) : null;
  const replies = { doubt, outlook, keeping };
  const awaited = (['doubt', 'outlook', 'keeping'] as const)
    .filter((name) => needs[name])
    .map((name) => replies[name]);
  return {
    headline: {
      plan: run.plan,
      run,
      size,
      totals: totalsAt(set, size),
      standing: (isAnswered && standing.data) || null,
      expected: isAnswered ? (outlook.data ?? (own && planned)) : planned,
      keeping: (needs.keeping && keeping.data) || null,
    },
    isMeasuring: awaited.some(({ isPending, isPlaceholderData }) => isPending || isPlaceholderData),
    error: [standing, ...awaited].find(({ error }) => error)?.error ?? null,
  };
}
