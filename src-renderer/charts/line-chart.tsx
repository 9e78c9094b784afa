import type { LineSeriesOption } from 'echarts/charts';
import type { ReactElement } from 'react';
import { formatNumber } from '../text/format';
import { Chart, type ChartProps } from './chart';
import { chartFrame, valueAxis, type Format } from './chart-style';
import { seriesColor, usePalette, type Palette } from './palette';
import type { Tooltip } from './tooltip';

export interface Line {
  name: string;
  /** Ascending by x. */
  points: [x: number, y: number][];
  /** Holds each value until the next point. */
  step?: boolean;
  area?: boolean;
  dots?: boolean;
  /** A dashed grey line to measure the others against. */
  reference?: boolean;
}

interface Props extends ChartProps {
  lines: Line[];
  xTitle: string;
  yTitle?: string;
  formatX?: Format;
  /** The horizontal axis counts things, so it has no ticks between whole numbers. */
  wholeX?: boolean;
  /** Fits the vertical axis to the data instead of starting it at zero. */
  zoomY?: boolean;
  /** By default, shown for more than one line. */
  legend?: boolean;
  /** Shaded behind the first line. Ascending by x. */
  band?: [x: number, low: number, high: number][];
  /** A point to single out. */
  marker?: { x: number; y: number } | null;
  /** By default the tooltip gives each line's value at x. */
  tooltip?: (x: number) => Tooltip;
}

function lineSeries(line: Line, index: number, palette: Palette): LineSeriesOption {
  const color = lineColor(line, index, palette);
  const colorIsReused = index >= palette.series.length;
  return {
    type: 'line',
    name: line.name,
    data: line.points,
    color,
    step: line.step === true && 'end',
    symbol: 'circle',
    symbolSize: 5,
    showSymbol: line.dots === true,
    lineStyle: { width: 2, type: line.reference === true || colorIsReused ? 'dashed' : 'solid' },
    areaStyle: line.area === true ? { opacity: 0.1 } : undefined,
    emphasis: { disabled: true },
  };
}

function lineColor(line: Line, index: number, palette: Palette): string {
  return line.reference === true ? palette.mutedText : seriesColor(palette, index);
}

/** An unseen line along the bottom, and the band's height stacked on it. */
function bandSeries(band: NonNullable<Props['band']>, palette: Palette): LineSeriesOption[] {
  const unseen = {
    type: 'line',
    stack: 'band',
    symbol: 'none',
    silent: true,
    lineStyle: { opacity: 0 },
    emphasis: { disabled: true },
  } as const;
  return [
    { ...unseen, data: band.map(([x, low]) => [x, low]) },
    {
      ...unseen,
      data: band.map(([x, low, high]) => [x, high - low]),
      areaStyle: { color: seriesColor(palette, 0), opacity: 0.18 },
    },
  ];
}

function markerSeries({ x, y }: { x: number; y: number }, palette: Palette): LineSeriesOption {
  return {
    id: 'marker',
    type: 'line',
    data: [[x, y]],
    symbol: 'circle',
    symbolSize: 10,
    z: 5,
    itemStyle: { color: palette.highlight, borderColor: palette.background, borderWidth: 2 },
  };
}

export function LineChart(props: Props): ReactElement {
  const { lines, xTitle, yTitle, formatX = formatNumber, wholeX, zoomY, marker, tooltip } = props;
  const palette = usePalette();

  function valuesAt(x: number): Tooltip {
    const rows = lines.flatMap((line, index) => {
      const point = line.points.findLast(([pointX]) => pointX <= x);
      const color = lineColor(line, index, palette);
      return point === undefined ? [] : [{ name: line.name, value: formatNumber(point[1]), color }];
    });
    return { heading: `${xTitle}: ${formatX(x)}`, rows };
  }

  const series = lines.map((line, index) => lineSeries(line, index, palette));
  return (
    <Chart
      {...props}
      option={{
        ...chartFrame(palette, {
          legend: props.legend ?? lines.length > 1,
          pointer: 'line',
          tooltip: ({ axisValue }) => (tooltip ?? valuesAt)(Number(axisValue)),
        }),
        xAxis: {
          ...valueAxis(palette, xTitle, formatX),
          max: 'dataMax',
          minInterval: wholeX === true ? 1 : 0,
          splitLine: { show: false },
        },
        yAxis: { ...valueAxis(palette, yTitle, formatNumber), scale: zoomY },
        series: [
          ...series,
          ...(props.band ? bandSeries(props.band, palette) : []),
          ...(marker ? [markerSeries(marker, palette)] : []),
        ],
      }}
    />
  );
}
