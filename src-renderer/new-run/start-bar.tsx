import { Button, Flex, Text } from '@radix-ui/themes';
import { useIsMutating, useMutation } from '@tanstack/react-query';
import { pick } from 'es-toolkit';
import { Play } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { NewRun, RunCheck } from '../../src-shared/api';
import { NO_CURRENCIES } from '../../src-shared/money';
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
import { currencyProblem, describeRun, type Problems } from './read-draft';
import { firstProblem } from './typed-plan';

interface Props {
  run: NewRun | null;
  typedAmount: string;
  problems: Problems;
  onStarted: () => void;
}

/** Says what will run, and why it cannot or should not, as the form is filled in. */
export function StartBar({ run, typedAmount, problems, onStarted }: Props): ReactNode {
  const settled = useDebounced(run, 250);
  const check = useReply('runs.check', settled, { keepPrevious: true });
  const checked = run === null ? undefined : check.data;
  const isCurrent = settled === run && !check.isFetching;
  const isReadingList = useIsMutating(READING_LIST) > 0;
  const [warning, setWarning] = useState<string | null>(null);

  const problemIn = (verdict?: RunCheck): string | undefined =>
    verdict?.problem ??
    (run && verdict && currencyProblem(run.settings.goal.kind, typedAmount, verdict)) ??
    undefined;
  const currencies = pick(checked ?? NO_CURRENCIES, ['costCurrency', 'valueCurrency']);

  async function begin(wanted: NewRun): Promise<void> {
    await startRun(wanted);
    onStarted();
  }

  // Enter can come before the check has, and must not slip past its warning.
  const start = useMutation({
    mutationFn: async (wanted: NewRun) => {
      const verdict = isCurrent && checked ? checked : await call('runs.check', wanted);
      const problem = problemIn(verdict);
      if (problem) throw new Error(problem);
      if (verdict.warning === null) await begin(wanted);
      else setWarning(verdict.warning);
    },
  });
  const error = (start.variables === run ? start.error : null) ?? check.error ?? problemIn(checked);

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
              <Text weight="medium">
                {run
                  ? describeRun({ ...run, plan: { ...run.plan, ...currencies } })
                  : firstProblem(problems)}
              </Text>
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
              disabled={run === null || isReadingList || (isCurrent && Boolean(problemIn(checked)))}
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
