import { TextField } from '@radix-ui/themes';
import { RotateCcw } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { expectedAt } from '../../../src-shared/assumptions';
import { LineChart } from '../../charts/line-chart';
import { ToolButton } from '../../charts/tool-buttons';
import type { Tooltip } from '../../charts/tooltip';
import { countOf, formatEstimate, formatNumber, formatRange } from '../../text/format';
import { gainText } from '../sentences';
import { sizeNearest, sizeWithin, totalsAt, type ShownList } from '../shown-list';

interface Props {
  list: ShownList;
  anchor: string;
  nameAt: (index: number) => string;
  onPick: (size: number) => void;
}

function BudgetField({ list, onPick }: Pick<Props, 'list' | 'onPick'>): ReactNode {
  const { run, set, size } = list;
  const [typed, setTyped] = useState<string | null>(null);
  return (
    <label className="budget-field">
      Budget
      <TextField.Root
        size="1"
        type="number"
        min={set.costCurve[0]}
        step={run.costColumn === null ? 1 : 'any'}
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

export function BudgetCurve({ list, anchor, nameAt, onPick }: Props): ReactNode {
  const { run, set, size } = list;
  const { expectation } = set;
  const costs = [0, ...set.costCurve];
  const gains = [0, ...(expectation?.expectedCurve ?? set.curve)];
  const points = costs.map((cost, count): [number, number] => [cost, gains[count]]);
  const band = expectation
    ? costs.map((cost, count): [number, number, number] => {
        const { low, high } = expectedAt(expectation, count);
        return [cost, low, high];
      })
    : undefined;
  const description = expectation
    ? `The expected gain rises to ${formatEstimate(expectation.expectedGain)}, nine times in ten ${formatRange(expectation)},`
    : `Gain rises to ${formatNumber(set.gain)}`;
  const [x, y] = points[set.anchors.indexOf(anchor) + 1];

  function tooltip(cost: number): Tooltip {
    const nearest = sizeNearest(set, cost);
    const totals = totalsAt(set, nearest);
    const expected = expectation && expectedAt(expectation, nearest);
    const rows = [
      ...(expected
        ? [
            { name: 'Expected gain', value: formatEstimate(expected.expectedGain) },
            { name: 'Nine times in ten', value: formatRange(expected) },
          ]
        : []),
      { name: expected ? 'If all holds' : 'Gain', value: gainText(run, totals) },
      ...(run.costColumn === null ? [] : [{ name: 'Cost', value: formatNumber(totals.cost) }]),
      { name: 'Last anchor', value: nameAt(nearest - 1) },
    ];
    return { heading: countOf(nearest, 'anchor'), rows };
  }

  return (
    <div className="pane curve-pane">
      <LineChart
        title={expectation ? 'Expected gain by budget' : 'Gain by budget'}
        description={`${description} over ${countOf(set.size, 'anchor')}.`}
        xTitle={
          run.costColumn === null
            ? 'Anchors (click to pick a budget)'
            : `Total ${run.costColumn} (click to pick)`
        }
        wholeX={run.costColumn === null}
        legend={false}
        lines={[
          {
            name: 'Within the budget',
            points: points.slice(0, size + 1),
            area: !expectation,
            dots: set.size <= 30,
          },
          { name: 'Beyond the budget', points: points.slice(size), reference: true },
        ]}
        band={band}
        marker={{ x, y }}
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
    </div>
  );
}
