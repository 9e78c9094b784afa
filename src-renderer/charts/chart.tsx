import { Text } from '@radix-ui/themes';
import { useEffect, useEffectEvent, useRef, type ReactElement, type ReactNode } from 'react';
import './chart.css';
import { init, type ChartOption, type EChartsType } from './echarts';
import { usePalette } from './palette';
import { SaveImageButton } from './save-image-button';

export interface ChartProps {
  title: string;
  /** What the chart shows, in a sentence, for those who cannot see it. */
  description: string;
  /** In pixels, with the title. Without it the chart fills its parent. */
  height?: number;
  /** Controls shown beside the title. */
  actions?: ReactNode;
  /** Called with the place on the horizontal axis that was clicked. */
  onPick?: (x: number) => void;
}

export function Chart(props: ChartProps & { option: ChartOption }): ReactElement {
  const { title, description, height, actions, option, onPick } = props;
  const palette = usePalette();
  const surface = useRef<HTMLDivElement>(null);
  const chart = useRef<EChartsType>(null);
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
  }, []);

  // Merging keeps an open tooltip, and the series that the legend hid, through live updates.
  useEffect(() => {
    chart.current?.setOption(option, { replaceMerge: ['series', 'xAxis', 'yAxis'] });
  }, [option]);

  return (
    <figure className="chart" style={{ height }} aria-label={title}>
      <div className="chart-header">
        <Text size="2" weight="medium" className="chart-title">
          {title}
        </Text>
        {actions}
        <SaveImageButton
          name={title}
          capture={() =>
            chart.current?.getDataURL({ pixelRatio: 2, backgroundColor: palette.background })
          }
        />
      </div>
      <div className="chart-body" data-pickable={onPick !== undefined}>
        <div ref={surface} className="chart-surface" role="img" aria-label={description} />
      </div>
    </figure>
  );
}
