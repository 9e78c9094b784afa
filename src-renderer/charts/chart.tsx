import './chart.css';
import { Text } from '@radix-ui/themes';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { onDemand } from '../components/on-demand';
import type { ChartOption, EChartsType } from './echarts';
import { usePalette } from './palette';
import { SaveImageButton } from './tool-buttons';

const ChartSurface = onDemand(async () => (await import('./chart-surface')).ChartSurface);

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
  /** Called with the places on it between which the pointer is dragged. They may lie beyond its ends. */
  onSweep?: (from: number, to: number) => void;
}

export function Chart(props: ChartProps & { option: ChartOption }): ReactElement {
  const { title, description, height, actions, option, onPick, onSweep } = props;
  const palette = usePalette();
  const chart = useRef<EChartsType>(null);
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
      <div
        className="chart-body"
        data-pickable={onPick !== undefined}
        data-sweepable={onSweep !== undefined}
      >
        <ChartSurface
          chart={chart}
          option={option}
          description={description}
          onPick={onPick}
          onSweep={onSweep}
        />
      </div>
    </figure>
  );
}
