import { Grid, Text } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import type { FollowUp, GoneAnchor, GraphSummary } from '../../src-shared/api';
import { WHAT_A_FOLLOW_UP_MEASURES } from '../../src-shared/follow-ups';
import { objectiveOf } from '../../src-shared/objective';
import { useOpenMember } from '../components/member-link';
import { ReadingNotes } from '../components/notice';
import { Panel, Stat } from '../components/page';
import type { Column } from '../components/table/columns';
import { DataTable } from '../components/table/data-table';
import { nameColumn, STANDING_COLUMNS } from '../components/table/member-columns';
import { Term } from '../components/text';
import { countOf, formatEstimate, formatNumber, formatPercent, nameOf } from '../text/format';

const TABLE_HEIGHT = 270;
const NAME = nameColumn('name', 'Member', nameOf);
const ANCHOR_COLUMNS: Column<GoneAnchor>[] = [
  NAME,
  { key: 'answer', title: 'Answer', width: 96, value: ({ answer }) => answer },
  STANDING_COLUMNS[1],
];
const FOLLOWER_COLUMNS = [NAME, ...STANDING_COLUMNS];

interface Props {
  found: FollowUp;
  earlier: GraphSummary;
  /** What to do next, which goes above the tables. */
  children: ReactNode;
}

export function FollowUpReport({ found, earlier, children }: Props): ReactNode {
  const { gain, laterGain, expectedGain, anchorsGone, followersGone } = found;
  const openMember = useOpenMember();
  const shown =
    followersGone.rows.length < followersGone.total
      ? ` The first ${formatNumber(followersGone.rows.length)} are listed.`
      : '';
  return (
    <>
      <ReadingNotes warnings={found.warnings} />
      <section className="panel" aria-label="Then and now">
        <Grid columns="4" gap="4">
          <Stat
            label={<Term name="gain">Gain promised</Term>}
            value={formatNumber(gain)}
            note={
              expectedGain === null
                ? `by ${countOf(found.anchors, 'anchor')}`
                : `${formatEstimate(expectedGain)} was expected`
            }
          />
          <Stat
            label={<Term name="later gain">Gain now</Term>}
            value={formatNumber(laterGain)}
            note={gain > 0 && `${formatPercent(laterGain / gain)} of the promise`}
          />
          <Stat
            label="Ties lost"
            value={formatPercent(found.tiesLost)}
            note={`of the earlier ${countOf(earlier.edges, 'tie')}`}
          />
          <Stat
            label="Ties new"
            value={formatPercent(found.tiesNew)}
            note="as a share of the same"
          />
        </Grid>
        <Text as="p" size="2" color="gray">
          The list now lifts {countOf(found.laterFollowers, 'follower')}
          {objectiveOf(found).into}, {formatNumber(found.lastingFollowers)} of them among the{' '}
          {formatNumber(found.followers)} that it promised. {WHAT_A_FOLLOW_UP_MEASURES}
        </Text>
      </section>
      {children}
      <Grid columns="2" gap="4" align="start">
        <Panel
          title="Anchors who have gone"
          description={`${formatNumber(anchorsGone.length)} of ${formatNumber(found.anchors)}. They count for nothing now.`}
        >
          <DataTable
            label="Anchors who have gone"
            rows={anchorsGone}
            columns={ANCHOR_COLUMNS}
            onEnter={openMember}
            maxHeight={TABLE_HEIGHT}
            empty="Every anchor is still there."
          />
        </Panel>
        <Panel
          title="Followers who have gone"
          description={`${formatNumber(followersGone.total)} of ${formatNumber(found.followers)}.${shown}`}
        >
          <DataTable
            label="Followers who have gone"
            rows={followersGone.rows}
            columns={FOLLOWER_COLUMNS}
            onEnter={openMember}
            maxHeight={TABLE_HEIGHT}
            empty="Every follower is still there."
          />
        </Panel>
      </Grid>
    </>
  );
}
