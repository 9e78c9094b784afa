import { Spinner } from '@radix-ui/themes';
import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import type { Neighborhood } from '../../../src-shared/api';
import { usePalette } from '../../charts/palette';
import { InlineError } from '../../components/notice';
import { layOutInBackground } from './background-layout';
import { Drawing, type Emphasis } from './drawing';
import { orient } from './geometry';
import { sceneOf, type SceneNode } from './scene';
import './picture.css';

export const ZOOM_STEP = 1.5;
const PAN_STEP = 60;

const KEYS: Partial<Record<string, (drawing: Drawing) => void>> = {
  '+': (drawing) => drawing.zoomBy(ZOOM_STEP),
  '=': (drawing) => drawing.zoomBy(ZOOM_STEP),
  '-': (drawing) => drawing.zoomBy(1 / ZOOM_STEP),
  '0': (drawing) => drawing.fit(),
  ArrowLeft: (drawing) => drawing.panBy({ x: PAN_STEP, y: 0 }),
  ArrowRight: (drawing) => drawing.panBy({ x: -PAN_STEP, y: 0 }),
  ArrowUp: (drawing) => drawing.panBy({ x: 0, y: PAN_STEP }),
  ArrowDown: (drawing) => drawing.panBy({ x: 0, y: -PAN_STEP }),
};

interface Props {
  drawing: RefObject<Drawing | null>;
  /** Undefined until the first one is read. */
  neighborhood: Neighborhood | undefined;
  /** While this stays the same, what is drawn keeps its place. */
  subject: string;
  /** Another neighborhood is on its way. */
  loading: boolean;
  description: string;
  emphasis: Emphasis;
  /** Shown in a corner. */
  tools: ReactNode;
  onTap: (node: SceneNode) => void;
  onEscape: () => void;
}

export function Picture(props: Props): ReactNode {
  const { drawing, neighborhood, subject, loading, description, emphasis, tools } = props;
  const palette = usePalette();
  const surface = useRef<HTMLDivElement>(null);
  const drawnSubject = useRef<string>(null);
  // A new object for each drawing, which has to be emphasized again even if it shows the same.
  const [drawn, setDrawn] = useState<{ neighborhood: Neighborhood }>();
  const [error, setError] = useState<Error>();
  const tap = useEffectEvent(props.onTap);
  const open = useEffectEvent((element: HTMLElement) => new Drawing(element, palette, tap));

  useEffect(() => {
    const opened = open(surface.current as HTMLElement);
    drawing.current = opened;
    drawnSubject.current = null;
    return () => opened.destroy();
  }, [drawing]);

  useEffect(() => drawing.current?.setPalette(palette), [drawing, palette]);

  useEffect(() => {
    const target = drawing.current;
    if (neighborhood === undefined || loading || target === null) return undefined;
    const scene = sceneOf(neighborhood);
    const fresh = drawnSubject.current !== subject;
    const fixed = fresh ? [] : scene.nodes.map(({ key }) => target.positionOf(key));
    let wanted = true;
    layOutInBackground({ tree: scene.nodes.map(({ parent }) => parent), fixed })
      .then((positions) => {
        if (!wanted) return undefined;
        drawnSubject.current = subject;
        return target.draw(scene, fresh ? orient(positions, target.shape) : positions, fresh);
      })
      .then(() => wanted && setDrawn({ neighborhood }), setError);
    return () => {
      wanted = false;
    };
  }, [drawing, neighborhood, subject, loading]);

  useEffect(() => {
    drawing.current?.emphasize(emphasis);
    drawing.current?.reveal();
  }, [drawing, drawn, emphasis]);

  function onKeyDown(event: KeyboardEvent): void {
    const action = event.key === 'Escape' ? props.onEscape : KEYS[event.key];
    if (!action || drawing.current === null || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    action(drawing.current);
  }

  const busy = error === undefined && (loading || !drawn || drawn.neighborhood !== neighborhood);
  return (
    <div className="picture">
      <div
        ref={surface}
        className="picture-surface"
        role="img"
        tabIndex={0}
        aria-label={description}
        aria-busy={busy}
        aria-keyshortcuts="+ - 0 ArrowLeft ArrowRight ArrowUp ArrowDown Escape"
        data-anchor={drawn?.neighborhood.anchor}
        onKeyDown={onKeyDown}
      />
      <div className="picture-tools">{tools}</div>
      {busy && <Spinner size="3" className="picture-spinner" />}
      <InlineError error={error} />
    </div>
  );
}
