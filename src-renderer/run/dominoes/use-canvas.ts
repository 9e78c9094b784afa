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
    if (target === null || elements === null) return;
    target.resize().elements().remove();
    target.add(elements);
    target.one('render', () => setDrawn(elements));
  }, [elements]);

  return drawn === elements;
}
