import type { LineSeriesOption } from 'echarts/charts';
import type { ReactElement } from 'react';
import { formatNumber, formatPercent } from '../text/format';
import { Chart, type ChartProps } from './chart';
import { chartFrame, STAR, valueAxis, type Format, type Tooltip } from './chart-style';
import type { ChartOption } from './echarts';
import { MARKS, seriesColor, type LegendEntry, type Palette } from './palette';

export interface Line {
  name: string;
  /** Ascending by x. */
  points: [x: number, y: number][];
  /** Holds each value until the next point. */
  step?: boolean;
  area?: boolean;
  dots?: boolean;
  /** A dashed line behind the others, to measure them against. It is grey unless given a colour. */
  reference?: boolean;
  /** Its place in the palette's series. By default its own among the lines. */
  color?: number;
  /** Pale, and left out of the legend on screen. */
  faint?: boolean;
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
  /** The vertical axis runs from 0 to 100%. */
  inShares?: boolean;
  /** For a low pane: on screen it has no axis titles, and fewer ticks. */
  compact?: boolean;
  /** By default, shown for more than one line. */
  legend?: boolean;
  /** Shaded behind the first line. Ascending by x. */
  band?: [x: number, low: number, high: number][];
  /** The point of one anchor, with its name. */
  anchor?: { x: number; y: number; name: string };
  /** By default the tooltip gives each line's value at x. */
  tooltip?: (x: number) => Tooltip;
}

/** As the last two digits of a colour. */
const FAINT_ALPHA = '55';

function lineSeries(line: Line, index: number, palette: Palette): LineSeriesOption {
  const color = lineColor(line, index, palette);
  return {
    type: 'line',
    name: line.name,
    data: line.points,
    color,
    step: line.step === true && 'end',
    symbol: 'circle',
    symbolSize: 5,
    showSymbol: line.dots === true,
    z: line.reference ? 1 : 2,
    lineStyle: {
      width: line.reference ? 1.5 : 2,
      type: isDashed(line, index, palette) ? 'dashed' : 'solid',
      opacity: line.faint ? 0.35 : 1,
    },
    areaStyle: line.area === true ? { opacity: 0.1 } : undefined,
    emphasis: { disabled: true },
  };
}

function lineColor(line: Line, index: number, palette: Palette): string {
  const isGrey = line.reference && line.color === undefined;
  return isGrey ? palette.mutedText : seriesColor(palette, line.color ?? index);
}

/** So is a line whose colour an earlier one has had. */
function isDashed(line: Line, index: number, palette: Palette): boolean {
  return line.reference === true || index >= palette.series.length;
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

function anchorSeries({ x, y }: { x: number; y: number }, palette: Palette): LineSeriesOption {
  return {
    id: 'anchor',
    type: 'line',
    data: [[x, y]],
    symbol: STAR,
    symbolSize: 15,
    z: 5,
    itemStyle: { color: palette.anchor, borderColor: palette.background, borderWidth: 1 },
  };
}

export function LineChart(props: Props): ReactElement {
  return (
    <Chart
      {...props}
      optionIn={(palette, isPrinted) =>
        optionOf({ ...props, compact: props.compact && !isPrinted }, palette)
      }
      legendIn={(palette) => legendOf(props, palette)}
    />
  );
}

function legendOf({ lines, band, anchor }: Props, palette: Palette): LegendEntry[] {
  const entries = lines.flatMap((line, index): LegendEntry | [] => {
    const shape = isDashed(line, index, palette) ? 'dashed' : 'line';
    const color = lineColor(line, index, palette) + (line.faint ? FAINT_ALPHA : '');
    return line.points.length > 1 || !line.faint
      ? { title: line.name, mark: { shape, color } }
      : [];
  });
  if (band) {
    const color = seriesColor(palette, 0) + FAINT_ALPHA;
    entries.push({ title: 'Nine times in ten', mark: { shape: 'square', color } });
  }
  if (anchor) entries.push({ title: anchor.name, mark: { shape: 'star', color: palette.anchor } });
  return entries;
}

function optionOf(props: Props, palette: Palette): ChartOption {
  const { compact } = props;
  const { lines, xTitle, yTitle, formatX = formatNumber, wholeX, zoomY, anchor, tooltip } = props;

  function valuesAt(x: number): Tooltip {
    const rows = lines.flatMap((line, index) => {
      const point = line.points.findLast(([pointX]) => pointX <= x);
      const color = lineColor(line, index, palette);
      return point === undefined ? [] : [{ name: line.name, value: formatNumber(point[1]), color }];
    });
    return { heading: `${xTitle}: ${formatX(x)}`, rows };
  }

  const series = lines.map((line, index) => lineSeries(line, index, palette));
  const legend = lines.flatMap((line, index) => {
    const shape = isDashed(line, index, palette) ? MARKS.dashed : MARKS.line;
    return line.faint ? [] : { name: line.name, icon: `path://${shape}` };
  });
  return {
    ...chartFrame(palette, {
      legend: (props.legend ?? legend.length > 1) ? legend : null,
      pointer: 'line',
      tooltip: ({ axisValue }) => (tooltip ?? valuesAt)(Number(axisValue)),
    }),
    xAxis: {
      ...valueAxis(palette, compact ? undefined : xTitle, formatX),
      max: 'dataMax',
      minInterval: wholeX === true ? 1 : 0,
      splitLine: { show: false },
    },
    yAxis: {
      ...valueAxis(
        palette,
        compact ? undefined : yTitle,
        props.inShares ? formatPercent : formatNumber,
      ),
      ...(props.inShares && { max: 1, interval: 0.25 }),
      ...(compact && { splitNumber: 3 }),
      scale: zoomY,
    },
    series: [
      ...series,
      ...(props.band ? bandSeries(props.band, palette) : []),
      ...(anchor ? [anchorSeries(anchor, palette)] : []),
    ],
  };
}
