import { Grid, Text } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import type { GraphSummary, RunSummary } from '../../src-shared/api';
import { WHAT_A_FOLLOW_UP_MEASURES } from '../../src-shared/follow-ups';
import { objectiveOf } from '../../src-shared/objective';
import { InlineError, Loading, ReadingNotes } from '../components/notice';
import { Panel, Stat } from '../components/page';
import { Term } from '../components/text';
import { useReply } from '../state/requests';
import { countOf, formatNumber, formatPercent } from '../text/format';

interface Props {
  run: RunSummary;
  earlier: GraphSummary;
  later: GraphSummary;
}

/** The list's gain then and now. Both are plain gains, so an expected one has no place beside them. */
export function ModelCheck({ run, earlier, later }: Props): ReactNode {
  const { data: found, error } = useReply(
    'later.followUp',
    { run: run.id, later: later.id },
    { version: run.launch?.run ?? run.best?.id },
  );
  if (!found)
    return error ? (
      <InlineError error={error} />
    ) : (
      <Loading>Setting the list against the later network…</Loading>
    );
  const { gain, laterGain } = found;
  return (
    <Panel title="A check on the model" description={WHAT_A_FOLLOW_UP_MEASURES}>
      <ReadingNotes warnings={found.warnings} />
      <Grid columns="4" gap="4">
        <Stat
          label={<Term name="gain promised">Gain promised</Term>}
          value={formatNumber(gain)}
          note={`by ${countOf(found.anchors, 'anchor')}`}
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
        <Stat label="Ties new" value={formatPercent(found.tiesNew)} note="as a share of the same" />
      </Grid>
      <Text as="p" size="2" color="gray">
        The list now lifts {countOf(found.laterFollowers, 'follower')}
        {objectiveOf(found).into}, {formatNumber(found.lastingFollowers)} of them among the{' '}
        {formatNumber(found.followers)} that it promised. The later network lacks{' '}
        {formatNumber(found.anchorsGone.length)} of the anchors and{' '}
        {formatNumber(found.followersGone.length)} of those followers.
      </Text>
    </Panel>
  );
}
