import { useEffect, useEffectEvent, useRef, type ReactElement } from 'react';
import { init, type ChartOption, type EChartsType } from './echarts';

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
    const observer = new ResizeObserver(() => instance.resize());
    observer.observe(surface.current);
    chart.current = instance;
    return () => {
      observer.disconnect();
      instance.dispose();
    };
  }, []);

  // Merging keeps an open tooltip, and the series that the legend hid, through live updates.
  useEffect(() => {
    chart.current?.setOption(option, { replaceMerge: ['series', 'xAxis', 'yAxis'] });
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
