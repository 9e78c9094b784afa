import { Maximize2, Minimize2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ToolButton } from '../charts/tool-buttons';
import { Split } from '../components/split';
import { useReply } from '../state/requests';
import { useDelay, useStage } from '../state/timing';
import { nameOf } from '../text/format';
import { AnchorTable } from './anchors/anchor-table';
import { BudgetCurve } from './anchors/budget-curve';
import { SmallerBudget } from './anchors/smaller-budget';
import { useYardsticks } from './anchors/use-yardsticks';
import { NeighborhoodView } from './neighborhood/neighborhood-view';
import { prefixOf, type Select, type Selection, type ShownList } from './shown-list';
import './workbench.css';

type Part = 'list' | 'explanation';

/** The explanation has furthest to go: it still has to be asked for and drawn. */
const STAGES = { panes: 1, explanation: 2, list: 3, curve: 4 };
const YARDSTICK_DELAY_MILLISECONDS = 400;

interface Props {
  list: ShownList;
  selection: Selection;
  select: Select;
}

/** The list, with its curve and its explanation beside it. Selecting in one selects in all. */
export function Workbench({ list, selection, select }: Props): ReactNode {
  const { set, size } = list;
  const stage = useStage(STAGES.curve);
  const [enlarged, setEnlarged] = useState<Part | null>(null);
  const rank = set.anchors.findIndex((id) => id === selection.anchor);
  const anchor = set.anchors[rank >= 0 && rank < size ? rank : 0];
  const anchors = useReply('insights.anchors', prefixOf(list), { keepPrevious: true });
  // They are asked for last, so that they hold up neither the list nor its picture.
  const yardsticks = useYardsticks(
    list,
    useDelay(YARDSTICK_DELAY_MILLISECONDS) && anchors.data !== undefined,
  );

  function nameAt(index: number): string {
    const id = set.anchors[index];
    const row = anchors.data?.rows.at(index);
    return row?.id === id ? nameOf(row) : id;
  }

  function enlarger(part: Part): ReactNode {
    return enlarged === part ? (
      <ToolButton icon={Minimize2} label="Show all panes" onClick={() => setEnlarged(null)} />
    ) : (
      <ToolButton
        icon={Maximize2}
        label={`Enlarge the ${part}`}
        onClick={() => setEnlarged(part)}
      />
    );
  }

  if (stage < STAGES.panes) return null;
  return (
    <div className="workbench">
      <Split
        name="run-list"
        orientation="horizontal"
        label="Resize the list"
        usualShare="52%"
        leastSizes={[390, 330]}
        only={enlarged === null ? undefined : enlarged === 'list' ? 'first' : 'second'}
      >
        {stage >= STAGES.list && (
          <AnchorTable
            list={list}
            anchors={anchors}
            selected={anchor}
            onSelect={(id) => select({ anchor: id, follower: null })}
            isEnlarged={enlarged === 'list'}
            tools={enlarger('list')}
          />
        )}
        <Split
          name="run-curve"
          orientation="vertical"
          label="Resize the curve"
          usualShare="27%"
          leastSizes={[132, 220]}
          only={enlarged === 'explanation' ? 'second' : undefined}
        >
          {stage >= STAGES.curve && (
            <BudgetCurve
              list={list}
              yardsticks={yardsticks}
              anchor={anchor}
              nameAt={nameAt}
              onPick={(picked) =>
                select({
                  size: picked < set.size ? picked : null,
                  anchor: set.anchors[picked - 1],
                  follower: null,
                })
              }
            />
          )}
          {stage >= STAGES.explanation && (
            <NeighborhoodView
              list={list}
              selected={anchor}
              row={anchors.data?.rows.find(({ id }) => id === anchor)}
              selection={selection}
              select={select}
              tools={enlarger('explanation')}
            />
          )}
        </Split>
      </Split>
      {size < set.size && <SmallerBudget list={list} yardsticks={yardsticks} select={select} />}
    </div>
  );
}
