import { Button, Flex, Text } from '@radix-ui/themes';
import { useIsMutating, useMutation } from '@tanstack/react-query';
import { Play } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { NewRun } from '../../src-shared/api';
import { FormModal } from '../components/modal';
import { InlineError, Notice } from '../components/notice';
import { PageFoot } from '../components/page';
import { Hint } from '../components/text';
import { startRun } from '../state/commands';
import { call, useReply } from '../state/requests';
import { useDebounced } from '../state/timing';
import { countOf } from '../text/format';
import { READING_LIST } from './add-to-list';
import { FORM_ID } from './form';
import { describeRun, type Problems } from './read-draft';
import { firstProblem } from './typed-plan';

interface Props {
  run: NewRun | null;
  problems: Problems;
  onStarted: () => void;
}

/** Says what will run, and why it cannot or should not, as the form is filled in. */
export function StartBar({ run, problems, onStarted }: Props): ReactNode {
  const settled = useDebounced(run, 250);
  const check = useReply('runs.check', settled, { keepPrevious: true });
  const checked = run === null ? undefined : check.data;
  const isCurrent = settled === run && !check.isFetching;
  const isReadingList = useIsMutating(READING_LIST) > 0;
  const [warning, setWarning] = useState<string | null>(null);

  async function begin(wanted: NewRun): Promise<void> {
    await startRun(wanted);
    onStarted();
  }

  // Enter can come before the check has, and must not slip past its warning.
  const start = useMutation({
    mutationFn: async (wanted: NewRun) => {
      const verdict = isCurrent && checked ? checked : await call('runs.check', wanted);
      if (verdict.problem !== null) throw new Error(verdict.problem);
      if (verdict.warning === null) await begin(wanted);
      else setWarning(verdict.warning);
    },
  });
  const error = (start.variables === run ? start.error : null) ?? check.error ?? checked?.problem;

  return (
    <>
      <PageFoot>
        <InlineError error={error} />
        {!error && checked?.warning && <Notice tone="warning">{checked.warning}</Notice>}
        <Flex asChild align="center" justify="between" gap="4">
          <form
            id={FORM_ID}
            onSubmit={(event) => {
              event.preventDefault();
              if (run && !isReadingList) start.mutate(run);
            }}
          >
            <Flex direction="column" role="status">
              <Text weight="medium">{run ? describeRun(run) : firstProblem(problems)}</Text>
              <Hint>
                {checked?.problem === null
                  ? [`${countOf(checked.eligible, 'member')} may be asked.`, ...checked.notes].join(
                      ' ',
                    )
                  : '\u00a0'}
              </Hint>
            </Flex>
            <Button
              size="3"
              disabled={run === null || isReadingList || (isCurrent && Boolean(checked?.problem))}
              loading={start.isPending}
            >
              <Play size={16} /> Start run
            </Button>
          </form>
        </Flex>
      </PageFoot>
      {warning !== null && run && (
        <FormModal
          title="Start this run?"
          description={warning}
          submit="Start anyway"
          onSubmit={() => begin(run)}
          onClose={() => setWarning(null)}
        />
      )}
    </>
  );
}
