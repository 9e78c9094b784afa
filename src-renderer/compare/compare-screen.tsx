import { Button } from '@radix-ui/themes';
import { GitCompareArrows } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { GraphId, GraphSummary, RunId, RunSummary } from '../../src-shared/api';
import { formatCost } from '../../src-shared/money';
import { keyOf } from '../../src-shared/plan';
import { distinctTitles } from '../../src-shared/run-names';
import { BarChart } from '../charts/bar-chart';
import { LineChart } from '../charts/line-chart';
import { EmptyState, Loading, Notice } from '../components/notice';
import { Page } from '../components/page';
import { Term } from '../components/text';
import { navigate, useGraph, useRuns } from '../state/navigation';
import { useReply } from '../state/requests';
import { countOf, formatDate, formatDuration } from '../text/format';
import { shortGainOf } from '../text/run-sentences';
import { CheckList } from './check-list';
import { useContenders, type Contender } from './contender';
import {
  comparableGroups,
  curveOf,
  measuresOf,
  resultOf,
  resultText,
  type Measures,
} from './measures';
import { MethodsForm } from './methods-form';
import { OverlapPanel } from './overlap-panel';
import { ResultsPanel } from './results-panel';
import './compare.css';

interface Props {
  graph: GraphSummary;
  runs: RunSummary[];
}

function Comparison({ graph, runs }: Props): ReactNode {
  const measures = measuresOf(runs);
  const contenders = useContenders(runs, measures);
  const listed = contenders.filter(({ set }) => set !== undefined);
  return (
    <>
      <ResultsPanel contenders={contenders} measures={measures} />
      <CompareCharts contenders={contenders} measures={measures} />
      {listed.length > 1 && <OverlapPanel graph={graph} contenders={listed} />}
    </>
  );
}

function Comparisons({ graph, runs }: Props): ReactNode {
  const groups = comparableGroups(runs);
  return (
    <>
      {groups.length > 1 && (
        <Notice tone="info">
          These runs do not all count the same <Term name="core" />, so each is compared only with
          those that count as it does.
        </Notice>
      )}
      {groups.map((group) => (
        <Comparison key={keyOf(group[0].plan, 'followers')} graph={graph} runs={group} />
      ))}
    </>
  );
}

export function CompareScreen(props: { graph: GraphId; runs: RunId[] }): ReactNode {
  const graph = useGraph(props.graph);
  const all = useRuns(props.graph);
  const [atHand] = useState(props.runs.at(0));
  const like = useReply('runs.get', atHand === undefined ? null : { run: atHand });
  if (!graph || !all || like.isLoading) return <Loading />;

  const show = (runs: RunId[]): void => navigate({ kind: 'compare', graph: graph.id, runs });
  const chosen = props.runs.flatMap((id) => all.find((run) => run.id === id) ?? []);
  // A new comparison takes the place of an earlier one, beside the user's own runs.
  const own = chosen.filter(({ comparison }) => comparison === null).map(({ id }) => id);
  const titles = distinctTitles(all);
  const latest = all.find(({ comparison }) => comparison !== null)?.comparison;
  const lastCompared = all.filter(({ comparison }) => comparison === latest).map(({ id }) => id);

  return (
    <Page
      title="Compare"
      description={`Runs on ${graph.name}, side by side.`}
      actions={
        all.length > 0 && (
          <CheckList
            label="Runs to compare"
            summary={
              chosen.length === 0
                ? 'Choose runs'
                : `${chosen.length} of ${countOf(all.length, 'run')}`
            }
            items={all.map((run, at) => ({
              key: String(run.id),
              title: titles[at],
              note: `${run.best ? `gain ${shortGainOf(run.best, run)} · ` : ''}${formatDate(run.createdAt)}`,
            }))}
            checked={chosen.map(({ id }) => String(id))}
            onChange={(keys) => show(keys.map(Number))}
          />
        )
      }
    >
      <MethodsForm
        graph={graph}
        like={like.data}
        onStarted={(started) => show([...own, ...started])}
      />
      {chosen.length > 0 ? (
        <Comparisons graph={graph} runs={chosen} />
      ) : (
        <EmptyState
          icon={GitCompareArrows}
          title="Nothing to compare yet"
          action={
            lastCompared.length > 0 && (
              <Button variant="soft" onClick={() => show(lastCompared.toReversed())}>
                Show the last comparison
              </Button>
            )
          }
        >
          Run a comparison above{all.length > 0 && ', or choose runs that you have made'}, to see
          their curves together and the anchors that they share.
        </EmptyState>
      )}
    </Page>
  );
}

const BAR_HEIGHT = 26;
const FRAME_HEIGHT = 70;

interface ChartsProps {
  contenders: Contender[];
  measures: Measures;
}

function CompareCharts({ contenders, measures }: ChartsProps): ReactNode {
  const { gainTitle, costColumn } = measures;
  const ranked = contenders.toSorted(
    (a, b) => (resultOf(b.run, measures) ?? -1) - (resultOf(a.run, measures) ?? -1),
  );
  const categories = ranked.map(({ title }) => title);
  const gains = ranked.map(({ run }) => resultText(run, measures));
  const times = ranked.map(({ run }) =>
    run.ending === 'timed-out' ? 'timed out' : formatDuration(run.seconds),
  );
  const inWords = (texts: string[]): string =>
    categories.map((title, index) => `${title}: ${texts[index]}`).join('; ');
  const bars = { horizontal: true, categories, height: FRAME_HEIGHT + BAR_HEIGHT * ranked.length };

  return (
    <div className="compare-charts">
      <div className="panel curves">
        <LineChart
          title={`${gainTitle} by budget`}
          description={`One curve for each run, ending at ${inWords(gains)}.`}
          height={340}
          xTitle={costColumn === null ? 'Anchors' : `Total ${costColumn}`}
          yTitle={gainTitle}
          formatX={(cost) => formatCost(cost, measures)}
          wholeX={costColumn === null}
          lines={contenders.map(({ run, title, set }) => ({
            name: run.ending === 'timed-out' ? `${title} (timed out)` : title,
            points: set ? curveOf(set, measures) : [],
          }))}
        />
      </div>
      <div className="panel">
        <BarChart
          {...bars}
          title={`${gainTitle} by run`}
          description={inWords(gains)}
          bars={[{ name: gainTitle, values: ranked.map(({ run }) => resultOf(run, measures)) }]}
          captions={gains}
        />
      </div>
      <div className="panel">
        <BarChart
          {...bars}
          title="Time by run"
          description={inWords(times)}
          bars={[{ name: 'Time', values: ranked.map(({ run }) => run.seconds) }]}
          formatValue={formatDuration}
          captions={times}
        />
      </div>
    </div>
  );
}
