/** How the community is doing: who is active, who is likely to leave, and how far to trust that. */
import { Button, Grid, Text } from '@radix-ui/themes';
import { Eye } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ActivitySummary } from '../../src-shared/activity';
import type { GraphSummary } from '../../src-shared/api';
import { formatDays, formatMonth } from '../../src-shared/calendar';
import {
  departuresSentence,
  horizonOf,
  gradeSentence,
  premiseVerdict,
  quietSentence,
  slopeSentence,
  whyNoActivity,
  withTheQuietSentence,
} from '../../src-shared/leaving';
import { LeaveChoice } from '../components/leave-choice';
import { InlineError, Notice } from '../components/notice';
import { Panel, Stat } from '../components/page';
import { Hint, Term } from '../components/text';
import { navigate } from '../state/navigation';
import { useReply } from '../state/requests';
import { countOf, formatNumber } from '../text/format';
import { withLabels } from '../text/labels';
import { GradeChart, StayingChart, TurnoverChart } from './health-charts';

interface Props {
  graph: GraphSummary;
  activity: ActivitySummary;
}

export function HealthPanels({ graph, activity }: Props): ReactNode {
  const { months, span, forecast, whyNoForecast, premise } = activity;
  return (
    <>
      <Panel
        title="Who is leaving"
        description={`From the log of ${formatDays(span)}.`}
        actions={<Actions graph={graph} />}
      >
        <Figures graph={graph} activity={activity} />
        {whyNoForecast !== null && <Notice tone="info">{whyNoForecast}</Notice>}
        {months.length > 1 && <TurnoverChart {...activity} />}
      </Panel>
      {(premise ?? forecast) && (
        <Grid columns={premise && forecast ? '2' : '1'} gap="4">
          {premise && (
            <Panel title="Do embedded members stay?">
              <StayingChart {...premise} />
              <Text as="p" weight="medium">
                {premiseVerdict(premise.slope)}
              </Text>
              <Hint as="p">
                {slopeSentence(premise.slope)} <Term name="slope">What is a slope?</Term>
              </Hint>
            </Panel>
          )}
          {forecast && (
            <Panel title="How good is the forecast?">
              <GradeChart {...forecast.grade} />
              <Text as="p">{gradeSentence(forecast.grade)}</Text>
            </Panel>
          )}
        </Grid>
      )}
    </>
  );
}

function Actions({ graph }: { graph: GraphSummary }): ReactNode {
  return (
    <>
      <LeaveChoice graph={graph} />
      <Button variant="soft" onClick={() => navigate({ kind: 'watch', graph: graph.id })}>
        <Eye size={14} /> See whom to watch
      </Button>
    </>
  );
}

function Figures({ graph, activity }: Props): ReactNode {
  const { vertices, edges, leaveColumn } = graph;
  const { months, quiet, recentFrom, ahead } = activity;
  const { data: departures, error } = useReply('leaving.departures', { graph: graph.id });
  const last = months.at(-1);
  return (
    <>
      <Grid columns="4" gap="4">
        <Stat
          label="Members"
          value={formatNumber(vertices)}
          note={`with ${countOf(edges, 'tie')}`}
        />
        {last && (
          <Stat
            label={<Term name="active">Active</Term>}
            value={formatNumber(last.active)}
            note={`in ${formatMonth(last.month)}`}
          />
        )}
        {recentFrom !== null && (
          <Stat
            label={<Term name="quiet">Quiet</Term>}
            value={formatNumber(quiet)}
            note={`last active before ${formatMonth(recentFrom)}`}
          />
        )}
        {departures && (
          <Stat
            label={<Term name="to leave">Likely to leave</Term>}
            value={formatNumber(Math.round(departures.notQuiet.leaving))}
            note={`${horizonOf(leaveColumn ?? ahead)}, of the ${formatNumber(departures.notQuiet.members)} who are not quiet`}
          />
        )}
      </Grid>
      <InlineError error={error} />
      <Text as="p">
        {recentFrom === null
          ? quietSentence(activity)
          : departures && withTheQuietSentence(departures)}
      </Text>
    </>
  );
}

/** What a log would add, and what the analyst's own scores say meanwhile. */
export function UndatedPanel({ graph }: { graph: GraphSummary }): ReactNode {
  const { leaveColumn } = graph;
  const { data, error } = useReply(
    'leaving.departures',
    leaveColumn === null ? null : { graph: graph.id },
  );
  return (
    <Panel
      title="Who is leaving"
      description={withLabels(whyNoActivity(graph))}
      actions={<Actions graph={graph} />}
    >
      <InlineError error={error} />
      {data && leaveColumn !== null && <Text as="p">{departuresSentence(data, leaveColumn)}</Text>}
    </Panel>
  );
}
