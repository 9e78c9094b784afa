import { Button, Flex, Spinner, Text } from '@radix-ui/themes';
import { useMutation } from '@tanstack/react-query';
import { ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  describeAssumptions,
  expectedAt,
  fragilitySentence,
  MILD_DOUBT,
  outlookSentence,
} from '../../src-shared/assumptions';
import { InlineError } from '../components/notice';
import { startRun } from '../state/commands';
import { useReply } from '../state/requests';
import { useDebounced } from '../state/use-debounced';
import { useDelay } from '../state/use-delay';
import { planningRunLike } from './runs-like';
import { answersOf, isAtRest, totalsAt, type ShownList } from './shown-list';

/** The list and its picture come first. */
const OPENING_MILLISECONDS = 800;
/** Answers are marked several at a time, and each measurement starts a process. */
const MARKING_MILLISECONDS = 600;

/** What to expect: of a run that assumed nothing, and of any run once answers have come. */
export function FragilityLine({ list }: { list: ShownList }): ReactNode {
  const { run, set, size } = list;
  const assumptions = run.assumptions ?? MILD_DOUBT;
  const isAnswered = answersOf(list).length > 0;
  const isShown = isAtRest(run) && (isAnswered || run.assumptions === null);
  const isSettled = useDebounced(run.answers, MARKING_MILLISECONDS) === run.answers;

  const isDue = useDelay(OPENING_MILLISECONDS) && isShown;
  const request = { anchorSet: set.id, assumptions };
  const whole = useReply('sampling.expectation', isDue && !isAnswered ? request : null);
  const outlook = useReply(
    'sampling.outlook',
    isDue && isAnswered && isSettled ? { ...request, size } : null,
    { version: run.answers },
  );
  const plan = useMutation({ mutationFn: () => startRun(planningRunLike(run)) });
  if (!isShown) return null;

  const { error } = isAnswered ? outlook : whole;
  const sentence = isAnswered
    ? outlook.data && outlookSentence(assumptions, outlook.data)
    : whole.data && fragilitySentence(totalsAt(set, size).gain, expectedAt(whole.data, size));
  const pending = error
    ? `What holds if ${describeAssumptions(assumptions)} could not be measured.`
    : `Measuring what holds if ${describeAssumptions(assumptions)}…`;
  return (
    <>
      <Flex
        align="center"
        gap="2"
        className="headline-line fragility-line"
        aria-busy={!sentence && !error}
      >
        {!sentence && !error && <Spinner size="1" />}
        <Text color="gray" title={error?.message} highContrast={sentence !== undefined}>
          {sentence ?? pending}
        </Text>
        {run.assumptions === null && (
          <Button size="1" variant="soft" loading={plan.isPending} onClick={() => plan.mutate()}>
            <ShieldCheck size={13} />
            Plan for this
          </Button>
        )}
      </Flex>
      <InlineError error={plan.error} />
    </>
  );
}
