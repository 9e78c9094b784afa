import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { usePalette } from '../../charts/palette';
import { SaveImageButton, ToolButton } from '../../charts/tool-buttons';
import { InlineError } from '../../components/notice';
import { useReply } from '../../state/requests';
import { countOf, nameOf } from '../../text/format';
import { Pane } from '../pane';
import { captionedImage } from '../picture/captioned-image';
import type { Drawing } from '../picture/drawing';
import { Legend } from '../picture/legend';
import { Picture, ZOOM_STEP } from '../picture/picture';
import type { SceneNode } from '../picture/scene';
import type { Scope, Select } from '../selection';
import { prefixOf, type ShownList } from '../shown-list';
import { Caption } from './caption';
import { FollowerTable } from './follower-table';
import { GroupMenu } from './group-menu';

interface Props {
  list: ShownList;
  /** Null while the selection is still moving. */
  anchor: string | null;
  follower: string | null;
  scope: Scope;
  select: Select;
  tools: ReactNode;
}

export function NeighborhoodView(props: Props): ReactNode {
  const { list, anchor, follower, scope, select, tools } = props;
  const rank = anchor === null ? list.size : list.set.anchors.indexOf(anchor) + 1;
  const prefix = prefixOf(scope === 'added' ? { ...list, size: rank } : list);
  const palette = usePalette();
  const drawing = useRef<Drawing>(null);
  const whose = JSON.stringify([prefix, anchor]);
  const [opened, setOpened] = useState({ whose, groups: [] as string[] });
  const expand = opened.whose === whose ? opened.groups : [];
  const open = (key: string): void => setOpened({ whose, groups: [...expand, key] });

  const request = anchor === null ? null : { ...prefix, anchor, expand, reveal: null };
  const plain = useReply('insights.neighborhood', request, { keepPrevious: true });
  const drawnVertex = plain.data?.vertices.find(({ id }) => id === follower);
  const rose = drawnVertex === undefined || (drawnVertex.corenessAfter ?? 0) > drawnVertex.coreness;
  const explained = follower !== null && rose ? follower : null;
  const revealing = useReply(
    'insights.neighborhood',
    request && explained !== null ? { ...request, reveal: explained } : null,
  );
  const why = useReply(
    'insights.explain',
    explained === null ? null : { ...prefix, follower: explained },
  );
  const holders = useMemo(() => why.data?.holders.rows.map(({ id }) => id) ?? [], [why.data]);

  // A follower picked from the whole list brings up the picture of an anchor that it needs.
  const needed = why.data?.dependsOn.map(({ id }) => id) ?? [];
  const home = anchor === null || needed.includes(anchor) ? undefined : needed.at(0);
  const astray = scope === 'all' && drawnVertex === undefined ? home : undefined;
  useEffect(() => {
    if (astray !== undefined) select({ anchor: astray });
  }, [astray, select]);

  const neighborhood = revealing.data ?? plain.data;
  const centre = neighborhood?.vertices.at(0);
  const title = centre ? `Around ${nameOf(centre)}` : 'Neighborhood';

  function onTap(node: SceneNode): void {
    if (node.kind === 'group') open(node.id);
    else if (node.role === 'other-anchor') select({ anchor: node.id, follower: null });
    else select({ follower: node.role === 'anchor' ? null : node.id });
  }

  return (
    <div className="workbench-neighborhood">
      <Pane
        title={title}
        className="picture-pane"
        tools={
          <>
            <GroupMenu groups={neighborhood?.groups ?? []} onOpen={open} />
            <ToolButton
              icon={ZoomIn}
              label="Zoom in"
              onClick={() => drawing.current?.zoomBy(ZOOM_STEP)}
            />
            <ToolButton
              icon={ZoomOut}
              label="Zoom out"
              onClick={() => drawing.current?.zoomBy(1 / ZOOM_STEP)}
            />
            <ToolButton icon={Scan} label="Fit to view" onClick={() => drawing.current?.fit()} />
            <SaveImageButton
              name={title}
              capture={() =>
                drawing.current ? captionedImage(drawing.current, title, palette) : undefined
              }
            />
            {tools}
          </>
        }
      >
        <InlineError error={plain.error} />
        <Picture
          drawing={drawing}
          neighborhood={neighborhood}
          subject={whose + expand.join()}
          loading={plain.isPlaceholderData || revealing.isLoading}
          description={`${title}: ${countOf(neighborhood?.followers ?? 0, 'follower')}, listed in the table beside this picture.`}
          chosen={follower}
          holders={holders}
          onTap={onTap}
          onEscape={() => select({ follower: null })}
        />
        <Legend grouped={Boolean(neighborhood?.groups.length)} />
        <Caption
          neighborhood={neighborhood}
          chosen={follower}
          why={why}
          scope={scope}
          select={select}
        />
      </Pane>
      <FollowerTable
        graph={list.graph}
        prefix={prefix}
        anchor={anchor}
        scope={scope}
        selected={follower}
        select={select}
      />
    </div>
  );
}
