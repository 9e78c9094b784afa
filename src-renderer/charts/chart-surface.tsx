import { useEffect, useEffectEvent, useRef, type ReactElement } from 'react';
import { init, type ChartOption, type EChartsType } from './echarts';

const LONGEST_WAIT_MILLISECONDS = 300;

interface Props {
  option: ChartOption;
  description: string;
  onPick: ((x: number) => void) | undefined;
  onSweep: ((from: number, to: number) => void) | undefined;
}

export function ChartSurface({ option, description, onPick, onSweep }: Props): ReactElement {
  const chart = useRef<EChartsType>(null);
  const surface = useRef<HTMLDivElement>(null);
  const pick = useEffectEvent((x: number) => onPick?.(x));

  const sweep = useEffectEvent((from: number, to: number) => onSweep?.(from, to));

  useEffect(() => {
    if (surface.current === null) return undefined;
    const instance = init(surface.current);
    instance.getZr().on('click', ({ offsetX, offsetY }) => {
      const pixel = [offsetX, offsetY];
      if (instance.containPixel('grid', pixel)) pick(instance.convertFromPixel('grid', pixel)[0]);
    });
    followSweeps(instance, sweep);
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const { width, height } = contentRect;
      const isSame =
        Math.abs(width - instance.getWidth()) + Math.abs(height - instance.getHeight()) < 2;
      if (!isSame) instance.resize();
    });
    observer.observe(surface.current);
    chart.current = instance;
    return () => {
      observer.disconnect();
      instance.dispose();
    };
  }, []);

  // Merging keeps an open tooltip, and the series that the legend hid, through live updates.
  // It waits for an idle moment, so that several changes are drawn as one, and hold up nothing else.
  useEffect(() => {
    const draw = (): void =>
      chart.current?.setOption(option, { replaceMerge: ['series', 'xAxis', 'yAxis'] });
    const idle = requestIdleCallback(draw, { timeout: LONGEST_WAIT_MILLISECONDS });
    return () => cancelIdleCallback(idle);
  }, [option]);

  return <div ref={surface} className="chart-surface" role="img" aria-label={description} />;
}

/** Tells the two ends of a drag on the horizontal axis, lowest first, as they change. */
function followSweeps(chart: EChartsType, onSweep: (from: number, to: number) => void): void {
  let ends: [pressed: number, reached: number] | null = null;
  const placeOf = (pixel: number[]): number => chart.convertFromPixel('grid', pixel)[0];
  const surface = chart.getZr();
  surface.on('mousedown', ({ offsetX, offsetY }) => {
    if (!chart.containPixel('grid', [offsetX, offsetY])) return;
    const place = placeOf([offsetX, offsetY]);
    ends = [place, place];
    onSweep(place, place);
  });
  surface.on('mousemove', ({ offsetX, offsetY }) => {
    const place = ends && placeOf([offsetX, offsetY]);
    if (ends === null || place === null || place === ends[1]) return;
    ends[1] = place;
    onSweep(Math.min(...ends), Math.max(...ends));
  });
  surface.on('mouseup', () => {
    ends = null;
  });
}
