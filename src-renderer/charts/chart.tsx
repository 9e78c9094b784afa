import { Text } from '@radix-ui/themes';
import type { ReactElement, ReactNode } from 'react';
import { onDemand } from '../components/on-demand';
import type { ChartOption } from './echarts';
import { PRINT_PALETTE, usePalette, type LegendEntry, type Palette } from './palette';
import { PRINT_SCALE, type Printable } from './print-image';
import { SaveImageButton } from './tool-buttons';
import './chart.css';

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

interface Props extends ChartProps {
  /** A chart is drawn in the theme's palette, and again in another for a saved image. */
  optionIn: (palette: Palette, isPrinted: boolean) => ChartOption;
  legendIn: (palette: Palette) => LegendEntry[];
}

export function Chart(props: Props): ReactElement {
  const { title, description, height, actions, optionIn, legendIn, onPick, onSweep } = props;
  const palette = usePalette();

  function print(): Printable {
    return {
      title,
      legend: legendIn(PRINT_PALETTE),
      async draw(surface) {
        const { init } = await import('./echarts');
        const chart = init(surface, null, { devicePixelRatio: PRINT_SCALE });
        chart.setOption({ ...optionIn(PRINT_PALETTE, true), legend: { show: false } });
        const png = chart.getDataURL({ pixelRatio: PRINT_SCALE });
        chart.dispose();
        return png;
      },
    };
  }

  return (
    <figure className="chart" style={{ height }} aria-label={title}>
      <div className="chart-header">
        <Text size="2" weight="medium" className="chart-title" truncate>
          {title}
        </Text>
        {actions}
        <SaveImageButton print={print} />
      </div>
      <div
        className="chart-body"
        data-pickable={onPick !== undefined}
        data-sweepable={onSweep !== undefined}
      >
        <ChartSurface
          option={optionIn(palette, false)}
          description={description}
          onPick={onPick}
          onSweep={onSweep}
        />
      </div>
    </figure>
  );
}
