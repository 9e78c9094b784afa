import { Badge, Button, Grid, Switch } from '@radix-ui/themes';
import { CalendarCheck, Play } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { GraphSummary } from '../../src-shared/api';
import { BarChart } from '../charts/bar-chart';
import { ReadingNotes } from '../components/notice';
import { Page, Stat } from '../components/page';
import { Hint, Term } from '../components/text';
import { navigate } from '../state/navigation';
import { countOf, formatDate, formatNumber } from '../text/format';
import { GraphMenu } from './graph-menu';
import { HealthPanels, UndatedPanel } from './health-panels';
import { ImportReportPanel } from './import-report-panel';
import { MembersPanel } from './members-panel';
import { PremisePanel } from './premise-panel';
import { RecipePanel } from './recipe-panel';

export function GraphScreen({ graph }: { graph: GraphSummary }): ReactNode {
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
      <ReadingNotes warnings={graph.report.warnings} />
      {graph.activity ? (
        <>
          <HealthPanels graph={graph} activity={graph.activity} />
          <MembersPanel graph={graph} />
          <Structure graph={graph} />
        </>
      ) : (
        <>
          <Structure graph={graph} />
          <UndatedPanel graph={graph} />
          <MembersPanel graph={graph} />
        </>
      )}
      <PremisePanel graph={graph} />
      <RecipePanel graph={graph} />
      <ImportReportPanel report={graph.report} />
    </Page>
  );
}

function Structure({ graph }: { graph: GraphSummary }): ReactNode {
  const { vertices, edges, maxCoreness, corenessCounts } = graph;
  return (
    <section className="panel" aria-label="Counts">
      <Grid columns="4" gap="4">
        <Stat label={<Term name="member">Members</Term>} value={formatNumber(vertices)} />
        <Stat label={<Term name="tie">Ties</Term>} value={formatNumber(edges)} />
        <Stat
          label="Ties per member"
          value={formatNumber((2 * edges) / vertices)}
          note="on average"
        />
        <Stat
          label={<Term name="coreness">Highest coreness</Term>}
          value={formatNumber(maxCoreness)}
          note={`reached by ${countOf(corenessCounts[maxCoreness], 'member')}`}
        />
      </Grid>
      <CorenessChart counts={corenessCounts} />
    </section>
  );
}

function CorenessChart({ counts }: { counts: number[] }): ReactNode {
  const [logarithmic, setLogarithmic] = useState(false);
  const lowest = counts.findIndex((count) => count > 0);
  const values = counts.slice(lowest);
  return (
    <BarChart
      title="Members by coreness"
      height={220}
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
