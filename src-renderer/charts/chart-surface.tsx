import { useEffect, useEffectEvent, useRef, type ReactElement, type RefObject } from 'react';
import { init, type ChartOption, type EChartsType } from './echarts';

interface Props {
  chart: RefObject<EChartsType | null>;
  option: ChartOption;
  description: string;
  onPick: ((x: number) => void) | undefined;
}

export function ChartSurface({ chart, option, description, onPick }: Props): ReactElement {
  const surface = useRef<HTMLDivElement>(null);
  const pick = useEffectEvent((x: number) => onPick?.(x));

  useEffect(() => {
    if (surface.current === null) return undefined;
    const instance = init(surface.current);
    instance.getZr().on('click', ({ offsetX, offsetY }) => {
      const pixel = [offsetX, offsetY];
      if (instance.containPixel('grid', pixel)) pick(instance.convertFromPixel('grid', pixel)[0]);
    });
    const observer = new ResizeObserver(() => instance.resize());
    observer.observe(surface.current);
    chart.current = instance;
    return () => {
      observer.disconnect();
      instance.dispose();
    };
  }, [chart]);

  // Merging keeps an open tooltip, and the series that the legend hid, through live updates.
  useEffect(() => {
    chart.current?.setOption(option, { replaceMerge: ['series', 'xAxis', 'yAxis'] });
  }, [chart, option]);

  return <div ref={surface} className="chart-surface" role="img" aria-label={description} />;
}
