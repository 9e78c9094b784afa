import { Badge, Flex, Grid, Text } from '@radix-ui/themes';
import { ArrowLeft } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { GraphSummary, MemberProfile } from '../../src-shared/api';
import { formatShare } from '../../src-shared/leaving';
import { QuietButton } from '../components/buttons';
import { InlineError, Loading } from '../components/notice';
import { Page, Panel, Stat } from '../components/page';
import { numberColumn, type Column } from '../components/table/columns';
import { DataTable } from '../components/table/data-table';
import { Facts, Term } from '../components/text';
import { closeMemberPage, useGraph, type MemberAddress } from '../state/navigation';
import { useReply } from '../state/requests';
import { countOf, formatDate, formatNumber, nameOf } from '../text/format';
import { ActivityPanels } from './activity-panels';
import { FallersPanel } from './fallers-panel';

export function MemberPage({ graph: id, run, id: member }: MemberAddress): ReactNode {
  const graph = useGraph(id);
  const { data: profile, error } = useReply('leaving.profile', { graph: id, run, id: member });
  useFocusReturn();
  return (
    <div
      style={{ display: 'contents' }}
      onKeyDown={({ key, defaultPrevented }) =>
        key === 'Escape' && !defaultPrevented && closeMemberPage()
      }
    >
      <Page
        title={profile ? nameOf(profile) : member}
        description={profile && graph && <Standing profile={profile} graph={graph} />}
        actions={
          <QuietButton onClick={closeMemberPage}>
            <ArrowLeft size={14} /> Back
          </QuietButton>
        }
      >
        <InlineError error={error} />
        {profile && graph ? <Profile profile={profile} graph={graph} /> : !error && <Loading />}
      </Page>
    </div>
  );
}

/** Once the page is closed, the keyboard goes on from the name that led to it. */
function useFocusReturn(): void {
  const [opener] = useState(() => {
    const focused = document.activeElement as HTMLElement | null;
    return focused?.closest('table') ?? focused;
  });
  useEffect(() => () => opener?.focus({ preventScroll: true }), [opener]);
}

interface Props {
  profile: MemberProfile;
  graph: GraphSummary;
}

function Standing({ profile, graph }: Props): ReactNode {
  const { id, label, activity, answers, isOptedOut } = profile;
  const answer = answers.at(-1)?.answer;
  return (
    <Flex align="center" gap="2" wrap="wrap">
      A member of {graph.name}
      {label !== null && `, with the id ${id}`}
      {activity?.isQuiet && (
        <Badge color="amber" highContrast>
          Quiet
        </Badge>
      )}
      {answer === 'accepted' && (
        <Badge color="green" highContrast>
          Accepted
        </Badge>
      )}
      {answer === 'declined' && (
        <Badge color="red" highContrast>
          Declined
        </Badge>
      )}
      {isOptedOut && (
        <Badge color="red" highContrast>
          Do not contact
        </Badge>
      )}
    </Flex>
  );
}

function Profile({ profile, graph }: Props): ReactNode {
  const { degree, coreness, leaving, fallers, groups } = profile;
  const ahead = graph.activity?.ahead ?? 0;
  return (
    <>
      <section className="panel" aria-label="Figures">
        <Grid columns="4" gap="4">
          {leaving && (
            <Stat
              label={<Term name="forecast">Chance of leaving</Term>}
              value={formatShare(leaving.chance)}
              note={
                leaving.column === null
                  ? `in the next ${countOf(ahead, 'month')}`
                  : `from “${leaving.column}”`
              }
            />
          )}
          <Stat
            label={<Term name="would fall">Would fall</Term>}
            value={formatNumber(fallers.total)}
            note="if they left"
          />
          <Stat
            label={<Term name="coreness">Coreness</Term>}
            value={formatNumber(coreness)}
            note={`The highest is ${formatNumber(graph.maxCoreness)}`}
          />
          <Stat label="Ties" value={formatNumber(degree)} />
        </Grid>
      </section>
      <ActivityPanels profile={profile} graph={graph} />
      <FallersPanel profile={profile} />
      <Grid columns="2" gap="4" align="start">
        <Cells profile={profile} graph={graph} />
        <Answers {...profile} />
        {groups && <Groups {...groups} />}
      </Grid>
    </>
  );
}

function Cells({ profile: { columns, cells }, graph }: Props): ReactNode {
  const isShownAbove = (name: string): boolean =>
    graph.columns.some((own) => own.name === name && own.ofActivity);
  const facts = columns.flatMap((name, at) =>
    cells[at] === '' || isShownAbove(name) ? [] : [[name, cells[at]] as const],
  );
  return (
    <Panel title="In your tables">
      {facts.length > 0 ? (
        <Facts facts={facts} />
      ) : (
        <Text color="gray">No table has a row for them.</Text>
      )}
    </Panel>
  );
}

type GroupPage = NonNullable<MemberProfile['groups']>;

const GROUP_COLUMNS: Column<GroupPage['rows'][number]>[] = [
  { key: 'name', title: 'Group', value: ({ name }) => name },
  numberColumn('Members', 100, ({ members }) => members, { hint: 'Those who are in this graph.' }),
];

function Groups({ total, rows }: GroupPage): ReactNode {
  const extent = total > rows.length ? ` The largest ${rows.length} are listed.` : '';
  return (
    <Panel title="Groups" description={`They belong to ${countOf(total, 'group')}.${extent}`}>
      <DataTable
        label="Groups"
        rows={rows}
        columns={GROUP_COLUMNS}
        rowKey={({ name }) => name}
        maxHeight={240}
      />
    </Panel>
  );
}

const ANSWER_TITLES = { accepted: 'Accepted', declined: 'Declined', withdrawn: 'Answer withdrawn' };

function Answers({ answers, isOptedOut }: MemberProfile): ReactNode {
  const runs = useReply('runs.list', {}).data;
  const facts = answers.map(({ answer, date, run }) => {
    const name = runs?.find(({ id }) => id === run)?.name;
    return [
      ANSWER_TITLES[answer ?? 'withdrawn'],
      formatDate(date) + (name ? `, on ${name}` : ''),
    ] as const;
  });
  return (
    <Panel title="Answers">
      {facts.length > 0 ? (
        <Facts facts={facts} />
      ) : (
        <Text color="gray">No answer has been recorded.</Text>
      )}
      {isOptedOut && <Text>They are on the do-not-contact list, so no run asks them.</Text>}
    </Panel>
  );
}
