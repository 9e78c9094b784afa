import './split.css';
import type { ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';

interface Props {
  /** Under which its sizes are remembered between launches. */
  name: string;
  orientation: 'horizontal' | 'vertical';
  /** For the handle. */
  label: string;
  /** The first pane's share until the user changes it, such as `40%`. */
  usualShare: string;
  /** Of each pane, in pixels. */
  leastSizes: [number, number];
  /** The one pane to show, while it is enlarged. The other keeps its state. */
  only?: 'first' | 'second';
  children: [ReactNode, ReactNode];
}

/** Two panes with a handle between them, which the pointer and the arrow keys move. */
export function Split(props: Props): ReactNode {
  const { name, orientation, label, usualShare, leastSizes, only, children } = props;
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({
    id: name,
    storage: localStorage,
    onlySaveAfterUserInteractions: true,
  });
  return (
    <Group
      id={name}
      className="split"
      data-only={only}
      orientation={orientation}
      defaultLayout={defaultLayout}
      onLayoutChanged={onLayoutChanged}
    >
      <Panel id={`${name}-first`} defaultSize={usualShare} minSize={leastSizes[0]}>
        {children[0]}
      </Panel>
      <Separator className="split-handle" aria-label={label} />
      <Panel id={`${name}-second`} minSize={leastSizes[1]}>
        {children[1]}
      </Panel>
    </Group>
  );
}
