import type { BarSeriesOption } from 'echarts/charts';
import type { ReactElement } from 'react';
import { formatNumber } from '../text/format';
import { Chart, type ChartProps } from './chart';
import { categoryAxis, chartFrame, valueAxis, type Format } from './chart-style';
import { seriesColor, usePalette } from './palette';
import type { Tooltip } from './tooltip';

export interface Bars {
  name: string;
  /** One per category; null draws no bar. */
  values: (number | null)[];
  /** In grey, as the backdrop of the others. */
  muted?: boolean;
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
  const { categories, bars, categoryTitle, valueTitle, formatValue = formatNumber } = props;
  const { horizontal = false, logarithmic = false, captions, tooltip } = props;
  const palette = usePalette();

  const colorOf = (position: number): string =>
    bars[position].muted ? palette.line : seriesColor(palette, position);

  function valuesAt(index: number): Tooltip {
    const rows = bars.map(({ name, values }, position) => {
      const value = values[index];
      const text = value === null ? (captions?.[index] ?? '–') : formatValue(value);
      return { name, value: text, color: colorOf(position) };
    });
    return { heading: [categoryTitle, categories[index]].join(' ').trim(), rows };
  }

  const series = bars.map(({ name, values }, position): BarSeriesOption => ({
    type: 'bar',
    name,
    stack: bars.length > 1 ? 'total' : undefined,
    // A bar of no length still carries its caption; a logarithmic axis has no place for one.
    data: values.map((value) => (logarithmic && value === 0 ? null : (value ?? 0))),
    color: colorOf(position),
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
    boundaryGap: [0, captions ? '15%' : 0] as [number, string | number],
  };
  return (
    <Chart
      {...props}
      option={{
        ...chartFrame(palette, {
          legend: props.legend ?? bars.length > 1,
          pointer: 'shadow',
          tooltip: ({ dataIndex }) => (tooltip ?? valuesAt)(dataIndex),
        }),
        xAxis: horizontal ? amounts : names,
        yAxis: horizontal ? names : amounts,
        series,
      }}
    />
  );
}
