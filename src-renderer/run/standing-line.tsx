import { Button, Flex, Strong, Text } from '@radix-ui/themes';
import { UserRoundPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeAnswers } from '../../src-shared/explanations';
import { InlineError } from '../components/notice';
import { Term } from '../components/term';
import { navigate } from '../state/navigation';
import { useAction, useReply } from '../state/requests';
import { formatNumber } from '../text/format';
import { answersOf, prefixOf, type ShownList } from './shown-list';

/** Appears with the first answer, or once an anchor has opted out. */
export function StandingLine({ list }: { list: ShownList }): ReactNode {
  const answers = answersOf(list);
  const { data: standing, error } = useReply(
    'insights.standing',
    answers.length > 0 ? prefixOf(list) : null,
    { version: answers, keepPrevious: true },
  );
  const replace = useAction('runs.replaceDeclined');
  if (answers.length === 0) return null;
  return (
    <>
      <Flex align="center" gap="2" className="headline-line">
        <Text role="status" aria-label="Answers">
          {standing && (
            <>
              {describeAnswers(standing)}. The gain now stands at{' '}
              <Strong>{formatNumber(standing.gain)}</Strong>
              {standing.toAsk > 0 && (
                <>
                  , with {formatNumber(standing.securedGain)} <Term name="secured" />
                </>
              )}
              .
            </>
          )}
        </Text>
        {answers.some(({ answer }) => answer !== 'accepted') && (
          <Button
            size="1"
            title="A new run keeps the accepted and chooses the rest afresh."
            loading={replace.isPending}
            onClick={() =>
              replace.mutate(
                { run: list.run.id },
                { onSuccess: (run) => navigate({ kind: 'run', run }) },
              )
            }
          >
            <UserRoundPlus size={13} />
            Replace declined
          </Button>
        )}
      </Flex>
      <InlineError error={error ?? replace.error} />
    </>
  );
}
