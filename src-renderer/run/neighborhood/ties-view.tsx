import { DropdownMenu, IconButton } from '@radix-ui/themes';
import { sumBy } from 'es-toolkit';
import { Scan, UsersRound, ZoomIn, ZoomOut } from 'lucide-react';
import { useImperativeHandle, useMemo, useRef, useState, type ReactNode } from 'react';
import type { Neighborhood, NeighborhoodGroup } from '../../../src-shared/api';
import { Legend } from '../../charts/legend';
import { PRINT_PALETTE, usePalette, type LegendEntry, type Palette } from '../../charts/palette';
import { ToolButton } from '../../charts/tool-buttons';
import { Menu } from '../../components/menu';
import { InlineError } from '../../components/notice';
import { useReply } from '../../state/requests';
import { countOf, formatNumber, nameOf } from '../../text/format';
import type { Drawing } from '../picture/drawing';
import { Picture, ZOOM_STEP } from '../picture/picture';
import { RoleMark } from '../picture/role-mark';
import { ROLE_NAMES, roleEntry } from '../picture/roles';
import { groupLabel, type SceneNode } from '../picture/scene';
import type { ViewProps } from './view-props';

function legendOf(palette: Palette, neighborhood: Neighborhood | undefined): LegendEntry[] {
  if (neighborhood === undefined) return [];
  const { vertices, groups } = neighborhood;
  const roles = new Set([...vertices, ...groups].map(({ role }) => role));
  return [
    ...ROLE_NAMES.filter((role) => roles.has(role)).map((role) => roleEntry(palette, role)),
    { title: '3→4 is a rise in coreness. Only the main ties are drawn.' },
  ];
}

/** The followers and those who hold them, as nodes and links. */
export function TiesView(props: ViewProps): ReactNode {
  const { ref, prefix, dominoes, loading, chosen, why, select } = props;
  const palette = usePalette();
  const drawing = useRef<Drawing>(null);
  const anchor = dominoes.anchor.id;
  const whose = JSON.stringify([prefix, anchor]);
  const [opened, setOpened] = useState({ whose, groups: [] as string[] });
  const expand = opened.whose === whose ? opened.groups : [];
  const open = (key: string): void => setOpened({ whose, groups: [...expand, key] });

  const request = loading ? null : { ...prefix, anchor, expand, reveal: null };
  const plain = useReply('insights.neighborhood', request, { keepPrevious: true });
  const revealing = useReply(
    'insights.neighborhood',
    request && why ? { ...request, reveal: why.follower.id } : null,
  );
  const neighborhood = revealing.data ?? plain.data;
  const emphasis = useMemo(
    () => ({
      chosen,
      holders: why?.holders.rows.map(({ id }) => id) ?? [],
      chain: why?.chain.map(({ id }) => id) ?? [],
    }),
    [chosen, why],
  );
  useImperativeHandle(ref, () => () => ({
    legend: legendOf(PRINT_PALETTE, neighborhood),
    draw: (surface: HTMLElement) => drawing.current?.print(surface) ?? '',
  }));

  function onTap({ kind, role, id }: SceneNode): void {
    if (kind === 'group') open(id);
    else if (role === 'other-anchor') select({ anchor: id, follower: null });
    else select({ follower: role === 'anchor' ? null : id });
  }

  return (
    <div className="neighborhood-view">
      <InlineError error={plain.error} />
      <Picture
        drawing={drawing}
        neighborhood={neighborhood}
        subject={whose + expand.join()}
        loading={loading || plain.isPlaceholderData || revealing.isLoading}
        description={`The ties around ${nameOf(dominoes.anchor)} and ${countOf(dominoes.followers, 'follower')}, whom the table lists.`}
        emphasis={emphasis}
        onTap={onTap}
        onEscape={() => select({ follower: null })}
        tools={
          <>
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
            <GroupMenu groups={neighborhood?.groups ?? []} onOpen={open} />
          </>
        }
      />
      <Legend entries={legendOf(palette, neighborhood)} />
    </div>
  );
}

interface GroupMenuProps {
  groups: NeighborhoodGroup[];
  onOpen: (key: string) => void;
}

/** The picture's groups, for the keyboard and for those too crowded to click. */
function GroupMenu({ groups, onOpen }: GroupMenuProps): ReactNode {
  if (groups.length === 0) return null;
  const grouped = sumBy(groups, ({ count }) => count);
  const label = `${formatNumber(grouped)} not drawn`;
  return (
    <Menu
      size="1"
      button={
        <IconButton size="1" variant="ghost" color="gray" title={label} aria-label={label}>
          <UsersRound size={15} />
        </IconButton>
      }
    >
      <DropdownMenu.Label>Draw more</DropdownMenu.Label>
      {groups.map((group) => (
        <DropdownMenu.Item key={group.key} onSelect={() => onOpen(group.key)}>
          <RoleMark role={group.role} />
          {groupLabel(group)}
        </DropdownMenu.Item>
      ))}
    </Menu>
  );
}
