import { Flex, Grid, Text } from '@radix-ui/themes';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { LaunchPreview, Prefix, RunSummary } from '../../src-shared/api';
import {
  detectableSentence,
  drawSentences,
  isTooSmall,
  sizeSentence,
  today,
  USUAL_HOLDOUT,
  usualName,
} from '../../src-shared/launches';
import { formatCost } from '../../src-shared/money';
import { shareOfPercent } from '../../src-shared/numbers';
import { QuietButton } from '../components/buttons';
import { TextInput } from '../components/field';
import { FormModal } from '../components/modal';
import { InlineError, Loading, Notice } from '../components/notice';
import { startRun } from '../state/commands';
import { navigate } from '../state/navigation';
import { call, refresh, useReply } from '../state/requests';
import { useDebounced } from '../state/timing';
import { countOf } from '../text/format';
import { labelOf } from '../text/labels';

/** Each preview starts a process. */
const TYPING_MILLISECONDS = 300;
const ENLARGED = ', with room for a holdout';

interface Props {
  run: RunSummary;
  list: Prefix;
  onClose: () => void;
}

export function LaunchDialog({ run, list, onClose }: Props): ReactNode {
  // A search that goes on must not change the list under the preview.
  const [launched] = useState(list);
  const [date, setDate] = useState(today);
  const [ownName, setOwnName] = useState<string>();
  const [percent, setPercent] = useState(String(100 * USUAL_HOLDOUT));
  const name = ownName ?? usualName(date);
  const holdout = shareOfPercent(percent);
  const isShare = holdout >= 0 && holdout < 1;
  const isSettled = useDebounced(percent, TYPING_MILLISECONDS) === percent;
  const { data: preview, error } = useReply(
    'launches.preview',
    isShare && isSettled ? { ...launched, holdout } : null,
    { askAfresh: true },
  );

  async function launch(): Promise<void> {
    await call('launches.launch', { ...launched, holdout, name, date });
    await refresh('runs.list', 'runs.get');
    navigate({ kind: 'campaign', run: run.id });
  }

  return (
    <FormModal
      title="Launch a campaign"
      description="This list becomes the campaign’s, and stays as it is. A part of it is held out at random and not asked, so that a later log can show what asking achieved."
      width={620}
      submit="Launch"
      incomplete={!preview || !isShare || name.trim() === '' || date === ''}
      onSubmit={launch}
      onClose={onClose}
    >
      <Grid columns="2fr 1.2fr 1fr" gap="3">
        <TextInput label="Name" value={name} maxLength={200} onChange={setOwnName} />
        <TextInput label="First day" type="date" max="9999-12-31" value={date} onChange={setDate} />
        <TextInput
          label={labelOf('holdout')}
          inputMode="decimal"
          value={percent}
          problem={isShare ? undefined : 'From 0 to below 100.'}
          onChange={setPercent}
        />
      </Grid>
      <InlineError error={error} />
      {preview ? (
        <Outlook run={run} preview={preview} />
      ) : (
        isShare && !error && <Loading>Working out what it could show…</Loading>
      )}
    </FormModal>
  );
}

function Outlook({ run, preview }: { run: RunSummary; preview: LaunchPreview }): ReactNode {
  const { power, enlargedBudget: budget, listed } = preview;
  const enlarge = useMutation({
    mutationFn: async (amount: number) => {
      const request = await call('runs.enlarged', { run: run.id, budget: amount });
      await startRun({ ...request, name: `Budget ${formatCost(amount, run.plan)}${ENLARGED}` });
    },
  });
  return (
    <Flex direction="column" gap="3" role="region" aria-label="What it could show">
      <Text as="p" size="2">
        {drawSentences(preview).join(' ')}
      </Text>
      {budget !== null && !run.name.endsWith(ENLARGED) && (
        <Flex align="center" gap="3">
          <Text as="p" size="2" style={{ flex: 1 }}>
            To ask {countOf(listed, 'anchor')} all the same, choose a longer list first. The held
            out cost nothing.
          </Text>
          <QuietButton loading={enlarge.isPending} onClick={() => enlarge.mutate(budget)}>
            Enlarge the budget to {formatCost(budget, run.plan)}
          </QuietButton>
        </Flex>
      )}
      <InlineError error={enlarge.error} />
      {power && (
        <>
          <Text as="p" size="2" weight="medium">
            {detectableSentence(power.detectable)}
          </Text>
          <Notice tone={isTooSmall(power) ? 'warning' : 'info'}>{sizeSentence(power)}</Notice>
        </>
      )}
    </Flex>
  );
}
