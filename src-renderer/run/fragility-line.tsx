import { Button, Flex, Spinner, Text } from '@radix-ui/themes';
import { useMutation } from '@tanstack/react-query';
import { ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RunDetail } from '../../src-shared/api';
import {
  describeAssumptions,
  expectedAt,
  fragilitySentence,
  MILD_DOUBT,
  outlookSentence,
} from '../../src-shared/assumptions';
import { METHODS } from '../../src-shared/methods';
import { assumptionsOf } from '../../src-shared/plan';
import { settingsFor } from '../../src-shared/run-settings';
import { InlineError } from '../components/notice';
import { runAgain, usualCores } from '../state/commands';
import { isIdle } from '../state/progress';
import { useReply } from '../state/requests';
import { useDebounced, useDelay } from '../state/timing';
import { answersOf, totalsAt, type ShownList } from './shown-list';

/** The list and its picture come first. */
const OPENING_MILLISECONDS = 800;
/** Answers are marked several at a time, and each measurement starts a process. */
const MARKING_MILLISECONDS = 600;

/** Under mild doubt. A search keeps its limits, and any other method gives way to greedy. */
function planFor(run: RunDetail): Promise<void> {
  const { plans, anytime } = METHODS[run.settings.method];
  const machine = { cores: usualCores(), assumes: true };
  const settings =
    plans && anytime ? run.settings : settingsFor('greedy', run.settings.goal, {}, machine);
  return runAgain({ ...run, settings, plan: { ...run.plan, ...MILD_DOUBT } });
}

/** What to expect: of a run that assumed nothing, and of any run once answers have come. */
export function FragilityLine({ list }: { list: ShownList }): ReactNode {
  const { run, set, size, answers } = list;
  const own = assumptionsOf(run.plan);
  const assumptions = own ?? MILD_DOUBT;
  const isAnswered = answersOf(list).length > 0;
  const isShown = isIdle(run) && (isAnswered || own === null);
  const isSettled = useDebounced(answers, MARKING_MILLISECONDS) === answers;

  const isDue = useDelay(OPENING_MILLISECONDS) && isShown;
  const request = { anchorSet: set.id, assumptions };
  const whole = useReply('sampling.expectation', isDue && !isAnswered ? request : null);
  const outlook = useReply(
    'sampling.outlook',
    isDue && isAnswered && isSettled ? { ...request, size } : null,
    { version: answers },
  );
  const plan = useMutation({ mutationFn: () => planFor(run) });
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
        {own === null && (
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
