import { Strong, Text } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import { formatKept, keepingSentences, WHAT_KEEPING_RESTS_ON } from '../../src-shared/kept';
import { Term } from '../components/text';
import { useReply } from '../state/requests';
import { useDebounced } from '../state/timing';
import { prefixOf, type ShownList } from './shown-list';

/** Each measurement starts a process, and answers and budgets are changed several at a time. */
const SETTLING_MILLISECONDS = 600;

/** The list's worth in members who stay. Shows nothing on a graph without a forecast. */
export function KeptLine({ list }: { list: ShownList }): ReactNode {
  const { graph, run, set, size, answers } = list;
  const isShown = Boolean(graph.activity?.forecast && graph.activity.premise);
  const question = JSON.stringify([set.id, size, answers.length]);
  const isSettled = useDebounced(question, SETTLING_MILLISECONDS) === question;
  const { data, error, isPlaceholderData } = useReply(
    'sampling.keeping',
    isShown && isSettled ? prefixOf(list) : null,
    { version: answers, keepPrevious: true },
  );
  if (!isShown) return null;
  return (
    <p
      className="kept-line"
      role="status"
      aria-label="Members kept"
      aria-busy={!error && (!data || isPlaceholderData)}
    >
      <Term name="members kept">More members who stay</Term> through their ties:{' '}
      {data ? (
        <>
          <Strong>{formatKept(data.kept)}</Strong>. {keepingSentences(data, run.plan.costColumn)}
        </>
      ) : (
        (error?.message ?? 'measuring…')
      )}{' '}
      <Text color="gray">{WHAT_KEEPING_RESTS_ON}</Text>
    </p>
  );
}
