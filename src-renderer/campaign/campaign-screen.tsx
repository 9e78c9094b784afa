import { Button, DropdownMenu, Flex, Spinner, Text } from '@radix-ui/themes';
import { Archive, CalendarCheck, Download, FileCheck, ListOrdered } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Launch, CampaignProgress, RunDetail, RunId } from '../../src-shared/api';
import { closingSentence } from '../../src-shared/launches';
import { verdictOf } from '../../src-shared/results';
import { QuietButton } from '../components/buttons';
import { exportList, ExportMenu } from '../components/export-menu';
import { MenuItem, MoreMenu } from '../components/menu';
import { FormModal } from '../components/modal';
import { InlineError, Loading, Notice } from '../components/notice';
import { Page } from '../components/page';
import { TextLink } from '../components/text';
import { attempt, pickAnswers } from '../state/commands';
import { useMenuCommand } from '../state/menu';
import { navigate, useGraph, useRuns } from '../state/navigation';
import { call, useReply } from '../state/requests';
import { countOf } from '../text/format';
import { OutreachTable } from './outreach-table';
import { ProgressPanel } from './progress-panel';
import { ReplaceButton } from './replace-button';

export function CampaignScreen({ run: id }: { run: RunId }): ReactNode {
  const { data: run, error } = useReply('runs.get', { run: id });
  const outreach = useReply('launches.outreach', { run: id });
  const graph = useGraph(run?.graph ?? null);
  const list = { launch: id };
  useMenuCommand('export', () => exportList({ list, content: 'anchors', extension: 'csv' }));
  if (!run?.launch || !graph || !outreach.data)
    return (error ?? outreach.error) ? (
      <InlineError error={error ?? outreach.error} />
    ) : (
      <Loading />
    );

  const { launch, columns, labelColumn } = run;
  const { progress, rows, columns: cellNames } = outreach.data;
  const draw =
    launch.heldOut > 0
      ? `The holdout was drawn with the seed ${launch.seed}.`
      : 'Nobody is held out.';
  const closed = launch.closedAt === null ? '' : `, and closed on ${launch.closedAt.slice(0, 10)}`;
  return (
    <Page
      fitted
      title={launch.name}
      description={`Launched on ${launch.date}${closed}. ${draw}`}
      actions={
        <>
          <ExportMenu run={run} list={list}>
            <Button>
              <Download size={14} /> Export <DropdownMenu.TriggerIcon />
            </Button>
          </ExportMenu>
          <QuietButton onClick={attempt(() => pickAnswers(id))}>
            <FileCheck size={14} /> Read answers…
          </QuietButton>
          <QuietButton onClick={() => navigate({ kind: 'follow-up', graph: run.graph, run: id })}>
            <CalendarCheck size={14} /> Follow up
          </QuietButton>
          <CampaignMenu launch={launch} />
        </>
      }
    >
      {launch.isFollowedUp && <Verdict run={run} />}
      <ProgressPanel
        run={run}
        launch={launch}
        progress={progress}
        accepted={rows.flatMap(({ id, status }) => (status === 'accepted' ? id : []))}
      />
      {launch.closedAt === null && <Replacements run={run} progress={progress} />}
      <OutreachTable
        run={run}
        graph={{ ...graph, columns, labelColumn }}
        rows={rows}
        cellNames={cellNames}
      />
    </Page>
  );
}

function Verdict({ run }: { run: RunDetail }): ReactNode {
  const outcome = useReply('later.outcome', { run: run.id, log: null }, { askAfresh: true });
  const results = outcome.data?.results;
  return results && <Notice tone="info">{verdictOf(results)}</Notice>;
}

function Replacements({
  run,
  progress: { toReplace },
}: {
  run: RunDetail;
  progress: CampaignProgress;
}): ReactNode {
  const latest = useRuns(run.graph)?.find(
    ({ id, launch }) => id !== run.id && launch?.run === run.id,
  );
  if (latest && latest.status !== 'finished' && latest.status !== 'failed') {
    return (
      <Flex align="center" gap="2" role="status">
        <Spinner loading={latest.status !== 'paused'} />
        <Text size="2">
          The search for replacements is {latest.status}.{' '}
          <TextLink onClick={() => navigate({ kind: 'run', run: latest.id })}>
            Open its run
          </TextLink>
        </Text>
      </Flex>
    );
  }
  if (toReplace === 0) return null;
  return (
    <Flex align="center" gap="3">
      <Text size="2">
        {countOf(toReplace, 'anchor has', 'anchors have')} said no, and can be replaced.
        {latest?.status === 'failed' && ` The last attempt failed: ${latest.message}`}
      </Text>
      <ReplaceButton run={run} size="1" />
    </Flex>
  );
}

function CampaignMenu({ launch }: { launch: Launch }): ReactNode {
  const [isClosing, setClosing] = useState(false);
  const { run, name, closedAt } = launch;
  return (
    <>
      <MoreMenu label={`Actions for ${name}`}>
        <MenuItem
          icon={ListOrdered}
          label="Open its run"
          onSelect={() => navigate({ kind: 'run', run })}
        />
        <MenuItem
          icon={Archive}
          label="Close the campaign…"
          disabled={closedAt !== null}
          onSelect={() => setClosing(true)}
        />
      </MoreMenu>
      {isClosing && (
        <FormModal
          title={`Close ${name}?`}
          description={`${closingSentence(launch)} A campaign cannot be opened again.`}
          submit="Close the campaign"
          destructive
          onSubmit={() => call('launches.close', { run })}
          onClose={() => setClosing(false)}
        />
      )}
    </>
  );
}
