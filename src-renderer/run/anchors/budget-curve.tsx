import { TextField } from '@radix-ui/themes';
import { RotateCcw } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Yardstick } from '../../../src-shared/api';
import { expectedAt, plainGainTitle } from '../../../src-shared/assumptions';
import { formatCost, formatGain, signOf } from '../../../src-shared/money';
import { leadingGainAt, sizeWithin } from '../../../src-shared/yardsticks';
import type { Tooltip, TooltipRow } from '../../charts/chart-style';
import { LineChart, type Line } from '../../charts/line-chart';
import { ToolButton } from '../../charts/tool-buttons';
import { Hint } from '../../components/text';
import { countOf, formatRange } from '../../text/format';
import { gainText } from '../../text/run-sentences';
import { sizeNearest, totalsAt, type ShownList } from '../shown-list';
import type { Yardsticks } from './use-yardsticks';

interface Props {
  list: ShownList;
  yardsticks: Yardsticks;
  anchor: string;
  nameAt: (index: number) => string;
  onPick: (size: number) => void;
}

function BudgetField({ list, onPick }: Pick<Props, 'list' | 'onPick'>): ReactNode {
  const { run, set, size } = list;
  const [typed, setTyped] = useState<string | null>(null);
  return (
    <label className="budget-field" title="Type a smaller budget, or click on the curve.">
      Budget{run.plan.costCurrency !== null && `, ${signOf(run.plan.costCurrency)}`}
      <TextField.Root
        size="1"
        type="number"
        min={set.costCurve[0]}
        step={run.plan.costColumn === null ? 1 : 'any'}
        value={typed ?? Number(totalsAt(set, size).cost.toPrecision(12))}
        onChange={({ target }) => {
          setTyped(target.value);
          const affordable = sizeWithin(set, target.valueAsNumber);
          if (affordable > 0) onPick(affordable);
        }}
        onBlur={() => setTyped(null)}
      />
    </label>
  );
}

function pointsOf(list: Yardstick): Line['points'] {
  return [0, ...list.costCurve].map((cost, count) => [cost, leadingGainAt(list, count)]);
}

export function BudgetCurve({ list, yardsticks, anchor, nameAt, onPick }: Props): ReactNode {
  const { run, set, size } = list;
  const { expectation } = set;
  const points = pointsOf(set);
  const format = (gain: number): string => formatGain(gain, run.plan);
  const othersAt = (cost: number): TooltipRow[] =>
    yardsticks.found.map(({ title, list: other }) => ({
      name: title,
      value: format(leadingGainAt(other, sizeWithin(other, cost))),
    }));
  const others = othersAt(set.cost).map(({ name, value }) => ` ${name}: ${value}.`);
  const band = expectation
    ? points.map(([cost], count): [number, number, number] => {
        const { low, high } = expectedAt(expectation, count);
        return [cost, low, high];
      })
    : undefined;
  const description = expectation
    ? `The expected gain rises to ${format(expectation.expectedGain)}, nine times in ten ${formatRange(expectation, run.plan)},`
    : `Gain rises to ${format(set.gain)}`;
  const rank = set.anchors.indexOf(anchor);
  const [x, y] = points[rank + 1];

  function tooltip(cost: number): Tooltip {
    const nearest = sizeNearest(set, cost);
    const totals = totalsAt(set, nearest);
    const expected = expectation && expectedAt(expectation, nearest);
    const rows = [
      ...(expected
        ? [
            { name: 'Expected gain', value: format(expected.expectedGain) },
            { name: 'Nine times in ten', value: formatRange(expected, run.plan) },
          ]
        : []),
      { name: expected ? plainGainTitle(run.plan) : 'Gain', value: gainText(run, totals) },
      ...(run.plan.costColumn === null
        ? []
        : [{ name: 'Cost', value: formatCost(totals.cost, run.plan) }]),
      ...othersAt(totals.cost),
      { name: 'Last anchor', value: nameAt(nearest - 1) },
    ];
    return { heading: countOf(nearest, 'anchor'), rows };
  }

  return (
    <div className="pane curve-pane">
      <LineChart
        title={expectation ? 'Expected gain by budget' : 'Gain by budget'}
        description={`${description} over ${countOf(set.size, 'anchor')}.${others.join('')}`}
        xTitle={run.plan.costColumn === null ? 'Anchors' : `Total ${run.plan.costColumn}`}
        formatX={(cost) => formatCost(cost, run.plan)}
        wholeX={run.plan.costColumn === null}
        yTitle={expectation ? 'Expected gain' : 'Gain'}
        legend
        compact
        lines={[
          {
            name: 'This list',
            points: points.slice(0, size + 1),
            area: !expectation,
            dots: set.size <= 30,
          },
          { name: 'Beyond the budget', points: points.slice(size), color: 0, faint: true },
          ...yardsticks.found.map(({ name, title, list: other }) => ({
            name: title,
            points: pointsOf(other),
            reference: true,
            color: name === 'greedy' ? 1 : undefined,
          })),
        ]}
        band={band}
        anchor={{ x, y, name: nameAt(rank) }}
        tooltip={tooltip}
        onPick={(cost) => onPick(sizeNearest(set, cost))}
        actions={
          <>
            {size < set.size && (
              <ToolButton
                icon={RotateCcw}
                label="Show the whole list"
                onClick={() => onPick(set.size)}
              />
            )}
            <BudgetField list={list} onPick={onPick} />
          </>
        }
      />
      {yardsticks.note && <Hint>{yardsticks.note}</Hint>}
    </div>
  );
}
