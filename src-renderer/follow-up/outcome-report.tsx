import { Grid, Text } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import type { GoneAnchor, FollowUpOutcome, Results } from '../../src-shared/api';
import { STATUS_TITLES } from '../../src-shared/launches';
import { formatShare } from '../../src-shared/leaving';
import {
  formatInterval,
  formatLift,
  liftsOf,
  methodSentences,
  partsOf,
  verdictOf,
} from '../../src-shared/results';
import { useOpenMember } from '../components/member-link';
import { Panel, Stat } from '../components/page';
import type { Column } from '../components/table/columns';
import { DataTable } from '../components/table/data-table';
import { nameColumn, STANDING_COLUMNS } from '../components/table/member-columns';
import { Hint, Term } from '../components/text';
import { formatNumber, nameOf } from '../text/format';

const TABLE_HEIGHT = 270;
const NAME = nameColumn('name', 'Member', nameOf);
const ANCHOR_COLUMNS: Column<GoneAnchor>[] = [
  NAME,
  {
    key: 'answer',
    title: 'Answer',
    width: 96,
    value: ({ status }) => (status === 'to ask' ? null : STATUS_TITLES[status]),
  },
  STANDING_COLUMNS[1],
];
const FOLLOWER_COLUMNS = [NAME, ...STANDING_COLUMNS];

interface Props {
  results: Results;
  actions: ReactNode;
  /** What can be said of the log. */
  children: ReactNode;
}

export function StayedPanel({ results, actions, children }: Props): ReactNode {
  const lifts = liftsOf(results);
  return (
    <Panel title="Who stayed" actions={actions}>
      <Text as="p" size="4" weight="medium">
        {verdictOf(results)}
      </Text>
      <Grid columns="repeat(auto-fit, minmax(130px, 1fr))" gap="4">
        {partsOf(results).map(([title, { members, stayed }]) => (
          <Stat
            key={title}
            label={title}
            value={formatShare(stayed / members)}
            note={`${formatNumber(stayed)} of ${formatNumber(members)} stayed`}
          />
        ))}
      </Grid>
      {lifts.length > 0 && (
        <Grid columns="2" gap="4">
          {lifts.map(([title, lift]) => (
            <Stat
              key={title}
              label={<Term name="lift">{title}</Term>}
              value={formatLift(lift)}
              note={`90% interval: ${formatInterval(lift)}`}
            />
          ))}
        </Grid>
      )}
      <Hint as="p">{methodSentences(results).join(' ')}</Hint>
      {children}
    </Panel>
  );
}

export function GonePanels({
  outcome,
}: {
  outcome: Extract<FollowUpOutcome, { results: Results }>;
}): ReactNode {
  const { results, anchorsGone, followersGone } = outcome;
  const { asked, heldOut, replacements, followers } = results.stayed;
  const openMember = useOpenMember();
  const shown =
    followersGone.rows.length < followersGone.total
      ? ` The first ${formatNumber(followersGone.rows.length)} are listed.`
      : '';
  return (
    <Grid columns="2" gap="4" align="start">
      <Panel
        title="Anchors who have gone"
        description={`${formatNumber(anchorsGone.length)} of ${formatNumber(asked.members + heldOut.members + replacements.members)}.`}
      >
        <DataTable
          label="Anchors who have gone"
          rows={anchorsGone}
          columns={ANCHOR_COLUMNS}
          onEnter={openMember}
          maxHeight={TABLE_HEIGHT}
          empty="Every anchor stayed."
        />
      </Panel>
      <Panel
        title="Followers who have gone"
        description={`${formatNumber(followersGone.total)} of ${formatNumber(followers.members)}.${shown}`}
      >
        <DataTable
          label="Followers who have gone"
          rows={followersGone.rows}
          columns={FOLLOWER_COLUMNS}
          onEnter={openMember}
          maxHeight={TABLE_HEIGHT}
          empty="Every follower stayed."
        />
      </Panel>
    </Grid>
  );
}
