import { Badge, Button, Flex, Grid, Switch, Text } from '@radix-ui/themes';
import { CalendarCheck, Play, RefreshCw } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { GraphSummary } from '../../src-shared/api';
import { recipeFacts, rowFacts } from '../../src-shared/recipe';
import { BarChart } from '../charts/bar-chart';
import { FolderButton } from '../components/buttons';
import { Page, Panel, Stat } from '../components/page';
import { Facts, Hint, Term, TextLink } from '../components/text';
import { attempt, pickAndUpdate } from '../state/commands';
import { navigate } from '../state/navigation';
import { useReply } from '../state/requests';
import { countOf, formatDate, formatNumber } from '../text/format';
import { GraphMenu } from './graph-menu';
import { ImportReportPanel } from './import-report-panel';
import { MembersPanel } from './members-panel';
import { PremisePanel } from './premise-panel';

export function GraphScreen({ graph }: { graph: GraphSummary }): ReactNode {
  const { vertices, edges, maxCoreness, corenessCounts } = graph;
  return (
    <Page
      title={graph.name}
      description={
        <>
          {graph.synthetic && (
            <Badge color="amber" highContrast mr="2">
              Synthetic sample
            </Badge>
          )}
          Imported from {graph.sourceName} on {formatDate(graph.createdAt)}
        </>
      }
      actions={
        <>
          {graph.previous !== null && (
            <Button variant="soft" onClick={() => navigate({ kind: 'follow-up', graph: graph.id })}>
              <CalendarCheck size={14} /> Follow up
            </Button>
          )}
          <Button onClick={() => navigate({ kind: 'new-run', graph: graph.id })}>
            <Play size={14} /> Find anchors
          </Button>
          <GraphMenu graph={graph} />
        </>
      }
    >
      <section className="panel" aria-label="Counts">
        <Grid columns="4" gap="4">
          <Stat
            label={<Term name="vertex">Vertices</Term>}
            value={formatNumber(vertices)}
            note="members of the network"
          />
          <Stat label="Edges" value={formatNumber(edges)} note="ties between them" />
          <Stat
            label={<Term name="degree">Mean degree</Term>}
            value={formatNumber((2 * edges) / vertices)}
            note="ties per member"
          />
          <Stat
            label={<Term name="coreness">Highest coreness</Term>}
            value={formatNumber(maxCoreness)}
            note={`reached by ${countOf(corenessCounts[maxCoreness], 'member')}`}
          />
        </Grid>
      </section>
      <RecipePanel graph={graph} />
      <Grid columns="minmax(0, 3fr) minmax(0, 2fr)" gap="4">
        <div className="panel" style={{ minHeight: 250 }}>
          <CorenessChart counts={corenessCounts} />
        </div>
        <ImportReportPanel report={graph.report} />
      </Grid>
      <MembersPanel graph={graph} />
      <PremisePanel graph={graph} />
    </Page>
  );
}

function CorenessChart({ counts }: { counts: number[] }): ReactNode {
  const [logarithmic, setLogarithmic] = useState(false);
  const lowest = counts.findIndex((count) => count > 0);
  const values = counts.slice(lowest);
  return (
    <BarChart
      title="Members by coreness"
      description={`How many members have each coreness, from ${lowest} to ${counts.length - 1}.`}
      categories={values.map((_, index) => String(lowest + index))}
      bars={[{ name: 'Members', values }]}
      categoryTitle="Coreness"
      logarithmic={logarithmic}
      actions={
        <Hint as="label" mr="2" wrap="nowrap">
          <Switch size="1" mr="2" checked={logarithmic} onCheckedChange={setLogarithmic} />
          Log scale
        </Hint>
      }
    />
  );
}

/** Shows nothing for a graph that was read with no option, and is linked to no other. */
function RecipePanel({ graph }: { graph: GraphSummary }): ReactNode {
  const graphs = useReply('graphs.list', {}).data ?? [];
  const previous = graphs.filter(({ id }) => id === graph.previous);
  const updates = graphs.filter((other) => other.previous === graph.id);
  const facts = recipeFacts(graph.recipe ?? {});
  if (facts.length + previous.length + updates.length === 0) return null;
  const links = (title: string, linked: GraphSummary[]): [string, ReactNode][] =>
    linked.map(({ id, name }) => [
      title,
      <TextLink
        key={id}

        onClick={() => navigate({ kind: 'graph', graph: id })}
      >
        {name}
      </TextLink>,
    ]);
  return (
    <Panel
      title={<Term name="recipe">Recipe</Term>}
      actions={
        <>
          <Button variant="soft" onClick={attempt(() => pickAndUpdate(graph))}>
            <RefreshCw size={14} /> Update from a newer file…
          </Button>
          <FolderButton
            label="Update from a newer folder…"
            onClick={attempt(() => pickAndUpdate(graph, undefined, true))}
          />
        </>
      }
    >
      <Grid columns="minmax(0, 3fr) minmax(0, 2fr)" gap="6" align="start">
        <Facts
          facts={[...facts, ...links('Update of', previous), ...links('Updated as', updates)]}
        />
        <Flex direction="column" gap="2">
          {rowFacts(graph.report.rows).map(([name, rows]) => (
            <Flex key={name} justify="between" gap="2">
              <Text>{name}</Text>
              <Text weight="medium">{formatNumber(rows)}</Text>
            </Flex>
          ))}
        </Flex>
      </Grid>
    </Panel>
  );
}
