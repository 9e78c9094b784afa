import { Flex, Text, TextField } from '@radix-ui/themes';
import { useState, type ReactNode } from 'react';
import type { Risk } from '../../src-shared/api';
import { MILD_DOUBT, plainGainTitle } from '../../src-shared/assumptions';
import { formatGain } from '../../src-shared/money';
import {
  assumesLeaving,
  assumptionsOf,
  NO_ASSUMPTIONS,
  OPEN_PLAN,
  type CampaignPlan,
} from '../../src-shared/plan';
import { BarChart } from '../charts/bar-chart';
import { Choice } from '../components/field';
import { useOpenMember } from '../components/member-link';
import { InlineError, Loading } from '../components/notice';
import { Stat } from '../components/page';
import { numberColumn, type Column } from '../components/table/columns';
import { DataTable } from '../components/table/data-table';
import { nameColumn } from '../components/table/member-columns';
import { Term } from '../components/text';
import { leavingChoice, leavingFieldOf } from '../new-run/leaving-choice';
import { columnChoices } from '../new-run/setting-fields';
import { firstProblem, readPlan, typedPlan, type TypedPlan } from '../new-run/typed-plan';
import { useReply } from '../state/requests';
import { useDebounced } from '../state/timing';
import { countOf, formatEstimate, formatPercent, formatRange, nameOf } from '../text/format';
import { labelOf } from '../text/labels';
import { Pane } from './pane';
import { answersOf, prefixOf, type ShownList } from './shown-list';

const TYPING_MILLISECONDS = 400;
const PERCENTS = ['leave', 'defaultLeave', 'rate', 'defaultRate', 'drift'] as const;

export function RiskTab({ list }: { list: ShownList }): ReactNode {
  const { graph, run } = list;
  const [typed, setTyped] = useState(
    typedPlan({ ...OPEN_PLAN, ...(assumptionsOf(run.plan) ?? MILD_DOUBT) }),
  );
  const change = (changed: Partial<TypedPlan>): void => setTyped({ ...typed, ...changed });
  const { plan, problems } = readPlan(useDebounced(typed, TYPING_MILLISECONDS));
  const faulty = PERCENTS.find((name) => problems[name]);
  const assumptions = assumptionsOf(plan) ?? { ...NO_ASSUMPTIONS, rate: 1 };
  const request = faulty ? null : { ...prefixOf(list), assumptions };
  const columns = columnChoices(graph);
  const leaving = leavingChoice(graph, typed, Boolean(graph.activity?.forecast), change);
  const leavingField = leavingFieldOf(typed);
  const risk = useReply('sampling.risk', request, { version: list.answers });

  const percentField = (name: (typeof PERCENTS)[number], label: string): ReactNode => (
    <TextField.Root
      type="number"
      min={0}
      max={100}
      step="any"
      aria-label={label}
      aria-invalid={problems[name] !== undefined}
      value={typed[name] ?? ''}
      onChange={(event) => change({ [name]: event.target.value })}
      style={{ width: 84 }}
    >
      <TextField.Slot side="right">%</TextField.Slot>
    </TextField.Root>
  );

  return (
    <>
      <Flex align="center" gap="2" wrap="wrap">
        <Flex align="center" gap="2">
          <Text weight="medium">{labelOf('leaveColumn')}</Text>
          {leaving.options.length > 1 && <Choice label={labelOf('leaveColumn')} {...leaving} />}
          {leavingField === 'defaultLeave' && <Text>{labelOf(leavingField)}:</Text>}
          {leavingField && percentField(leavingField, `${labelOf(leavingField)} in percent`)}
        </Flex>
        <Text weight="medium">
          Not everyone will say yes. <Term name="acceptance rate">Acceptance rate</Term>:
        </Text>
        {(columns.length > 1 || typed.rateColumn !== null) && (
          <Choice
            label={labelOf('rateColumn')}
            value={typed.rateColumn}
            options={columns}
            onChange={(rateColumn) => change({ rateColumn })}
          />
        )}
        {typed.rateColumn === null ? (
          percentField('rate', 'Acceptance rate in percent')
        ) : (
          <>
            <Text>{labelOf('defaultRate')}:</Text>
            {percentField('defaultRate', labelOf('defaultRate'))}
          </>
        )}
        <Flex align="center" gap="2">
          <Text weight="medium">
            Some ties will go. <Term name="drift">Drift</Term>:
          </Text>
          {percentField('drift', 'Drift in percent')}
        </Flex>
        {answersOf(list).length > 0 && (
          <Text color="gray">Answers already given count as certain.</Text>
        )}
      </Flex>
      <InlineError error={faulty ? firstProblem(problems) : risk.error} />
      {risk.isLoading && <Loading>Simulating the campaign many times over…</Loading>}
      {risk.data && <RiskReport risk={risk.data} plan={{ ...run.plan, ...assumptions }} />}
    </>
  );
}

const COLUMNS: Column<Risk['refusals'][number]>[] = [
  nameColumn('name', 'Anchor', nameOf),
  numberColumn('Accepts', 80, ({ rate }) => rate, { format: formatPercent }),
  numberColumn('Loss', 80, ({ loss }) => loss, {
    hint: 'The mean gain lost when this anchor declines instead of accepting.',
    format: formatEstimate,
  }),
];

function RiskReport({ risk, plan }: { risk: Risk; plan: CampaignPlan }): ReactNode {
  const { expectedGain, fullGain, samples, histogram } = risk;
  const openMember = useOpenMember();
  const range = formatRange(risk, plan);
  const shareOf = (index: number): number => histogram[index].samples / samples;
  return (
    <div className="report">
      <section className="pane report-stats" aria-label="Expected outcome">
        <Stat
          label="Expected gain"
          value={formatGain(expectedGain, plan)}
          note={`The mean of ${countOf(samples, 'simulated campaign')}`}
        />
        <Stat label="Likely range" value={range} note="Nine campaigns in ten end within it" />
        <Stat
          label={plainGainTitle(plan)}
          value={formatGain(fullGain, plan)}
          note={
            assumesLeaving(plan)
              ? 'The gain on today’s network'
              : fullGain > 0 && `You can expect ${formatPercent(expectedGain / fullGain)} of it`
          }
        />
      </section>
      <div className="pane report-chart">
        <BarChart
          title="How the campaign may end"
          description={`The gain of ${countOf(samples, 'simulated campaign')}, mostly from ${range}.`}
          categories={histogram.map(({ from }) => formatEstimate(from))}
          categoryTitle="Gain"
          bars={[{ name: 'Chance', values: histogram.map((_, index) => shareOf(index)) }]}
          valueTitle="Chance"
          formatValue={formatPercent}
          tooltip={(index) => ({
            heading: `Gain from ${formatEstimate(histogram[index].from)} to ${formatEstimate(histogram[index].to)}`,
            rows: [{ name: 'Chance', value: formatPercent(shareOf(index)) }],
          })}
        />
      </div>
      <Pane title="Refusals that would cost most" className="report-table">
        <DataTable
          label="Costliest refusals"
          rows={risk.refusals}
          columns={COLUMNS}
          onEnter={openMember}
          maxHeight="none"
          empty="Everyone has answered."
        />
      </Pane>
    </div>
  );
}
