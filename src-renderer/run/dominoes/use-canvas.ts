import type { Core, ElementDefinition } from 'cytoscape';
import { useEffect, useRef, useState, type RefObject } from 'react';
import type { Palette } from '../../charts/palette';
import { openFixedCanvas, stylesheetOf } from './draw';

/** Keeps the elements drawn on the surface. Returns whether these are on screen yet. */
export function useCanvas(
  surface: RefObject<HTMLElement | null>,
  elements: ElementDefinition[] | null,
  palette: Palette,
): boolean {
  const canvas = useRef<Core>(null);
  const [drawn, setDrawn] = useState<ElementDefinition[]>();

  useEffect(() => {
    const opened = (canvas.current = openFixedCanvas(surface.current as HTMLElement));
    return () => opened.destroy();
  }, [surface]);

  useEffect(() => void canvas.current?.style(stylesheetOf(palette)), [palette]);

  useEffect(() => {
    const target = canvas.current;
    if (target === null || elements === null) return undefined;
    target.resize().elements().remove();
    // Styles are worked out when they are first read. In the frame that draws, that would stall it.
    target.add(elements).nodes().boundingBox();
    const done = (): void => setDrawn(elements);
    target.one('render', done);
    return () => void target.off('render', done);
  }, [elements]);

  return drawn === elements;
}
