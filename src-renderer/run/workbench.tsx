import './workbench.css';
import { Maximize2, Minimize2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ToolButton } from '../charts/tool-buttons';
import { useReply } from '../state/requests';
import { useDebounced } from '../state/use-debounced';
import { nameOf } from '../text/format';
import { AnchorTable } from './anchors/anchor-table';
import { BudgetCurve } from './anchors/budget-curve';
import { NeighborhoodView } from './neighborhood/neighborhood-view';
import type { Select, Selection } from './selection';
import { prefixOf, type ShownList } from './shown-list';

type Part = 'table' | 'picture';

/** Longer than a key's repeat, so that running down the table asks only for where it stops. */
const REST_MILLISECONDS = 50;

interface Props {
  list: ShownList;
  selection: Selection;
  select: Select;
}

/** Curve, table and picture together. Selecting in one selects in all. */
export function Workbench({ list, selection, select }: Props): ReactNode {
  const { set, size } = list;
  const [enlarged, setEnlarged] = useState<Part | null>(null);
  const rank = set.anchors.findIndex((id) => id === selection.anchor);
  const anchor = set.anchors[rank >= 0 && rank < size ? rank : 0];
  const restingAnchor = useDebounced(anchor, REST_MILLISECONDS);
  const anchors = useReply('insights.anchors', prefixOf(list), { keepPrevious: true });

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

  return (
    <div className="workbench" data-enlarged={enlarged}>
      <div className="workbench-list">
        <BudgetCurve
          list={list}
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
        <AnchorTable
          list={list}
          anchors={anchors}
          selected={anchor}
          onSelect={(id) => select({ anchor: id, follower: null })}
          tools={enlarger('table')}
        />
      </div>
      <NeighborhoodView
        list={list}
        anchor={restingAnchor === anchor ? anchor : null}
        follower={selection.follower}
        scope={selection.scope}
        select={select}
        tools={enlarger('picture')}
      />
    </div>
  );
}
