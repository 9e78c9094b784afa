import type { BarSeriesOption } from 'echarts/charts';
import type { ReactElement } from 'react';
import { formatNumber } from '../text/format';
import { Chart, type ChartProps } from './chart';
import {
  categoryAxis,
  chartFrame,
  STAR,
  valueAxis,
  type Format,
  type Tooltip,
} from './chart-style';
import type { ChartOption } from './echarts';
import { seriesColor, type LegendEntry, type Palette } from './palette';

const LOWEST_ON_LOG_SCALE = 0.5;

export interface Bars {
  name: string;
  /** One per category; null draws no bar. */
  values: (number | null)[];
  /** By default the next of the series. `line` is grey, as the backdrop of the others. */
  color?: 'line' | 'anchor';
}

interface Props extends ChartProps {
  categories: string[];
  /** Several are stacked. */
  bars: Bars[];
  categoryTitle?: string;
  valueTitle?: string;
  formatValue?: Format;
  /** Lists the categories downwards, which suits long names. */
  horizontal?: boolean;
  logarithmic?: boolean;
  /** By default, shown for more than one series. */
  legend?: boolean;
  /** Text at the end of each category's bar, or in its place. */
  captions?: string[];
  /** By default the tooltip gives the values of the category with this index. */
  tooltip?: (index: number) => Tooltip;
}

export function BarChart(props: Props): ReactElement {
  const legendIn = (palette: Palette): LegendEntry[] =>
    props.bars.map(({ name, color }, position) => ({
      title: name,
      mark: {
        shape: color === 'anchor' ? 'star' : 'square',
        color: colorOf(props, position, palette),
      },
    }));
  return <Chart {...props} optionIn={(palette) => optionOf(props, palette)} legendIn={legendIn} />;
}

function colorOf({ bars }: Props, position: number, palette: Palette): string {
  const { color } = bars[position];
  return color ? palette[color] : seriesColor(palette, position);
}

function optionOf(props: Props, palette: Palette): ChartOption {
  const { categories, bars, categoryTitle, valueTitle, formatValue = formatNumber } = props;
  const { horizontal = false, logarithmic = false, captions, tooltip } = props;

  function valuesAt(index: number): Tooltip {
    const rows = bars.map(({ name, values }, position) => {
      const value = values[index];
      const text = value === null ? (captions?.[index] ?? '–') : formatValue(value);
      return { name, value: text, color: colorOf(props, position, palette) };
    });
    return { heading: [categoryTitle, categories[index]].join(' ').trim(), rows };
  }

  const series = bars.map(({ name, values }, position): BarSeriesOption => ({
    type: 'bar',
    name,
    stack: bars.length > 1 ? 'total' : undefined,
    // A bar of no length still carries its caption; a logarithmic axis has no place for one.
    data: values.map((value) => (logarithmic && value === 0 ? null : (value ?? 0))),
    color: colorOf(props, position, palette),
    barMaxWidth: horizontal ? 20 : 48,
    barCategoryGap: '20%',
    label: {
      show: captions !== undefined && position === bars.length - 1,
      position: horizontal ? 'right' : 'top',
      color: palette.text,
      fontSize: 11,
      formatter: ({ dataIndex }) => captions?.[dataIndex] ?? '',
    },
  }));

  const names = { ...categoryAxis(palette, categoryTitle, categories), inverse: horizontal };
  const amounts = {
    ...valueAxis(palette, valueTitle, formatValue),
    // ECharts's types keep the two kinds apart, but they take the same options.
    type: (logarithmic ? 'log' : 'value') as 'value',
    // From 1, as it would by itself, a bar of 1 has no height.
    ...(logarithmic && { min: LOWEST_ON_LOG_SCALE, startValue: LOWEST_ON_LOG_SCALE }),
    boundaryGap: [0, captions ? '15%' : 0] as [number, string | number],
  };
  const legend = bars.map(({ name, color }) => ({
    name,
    ...(color === 'anchor' && { icon: STAR }),
  }));
  return {
    ...chartFrame(palette, {
      legend: (props.legend ?? bars.length > 1) ? legend : null,
      pointer: 'shadow',
      tooltip: ({ dataIndex }) => (tooltip ?? valuesAt)(dataIndex),
    }),
    xAxis: horizontal ? amounts : names,
    yAxis: horizontal ? names : amounts,
    series,
  };
}
