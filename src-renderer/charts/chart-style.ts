import type { XAXisComponentOption } from 'echarts';
import type { ChartOption } from './echarts';
import { FONT_FAMILY, MARKS, type Palette } from './palette';

export const STAR = `path://${MARKS.star}`;

export type Format = (value: number) => string;

/** What the pointer is over: its place on the axis, and its index in the nearest series. */
export interface Hover {
  axisValue: number | string;
  dataIndex: number;
}

interface Frame {
  /** The series that it names; null for no legend. */
  legend: { name: string; icon?: string }[] | null;
  pointer: 'line' | 'shadow';
  tooltip: (hover: Hover) => Tooltip;
}

/** The margins, type, legend and tooltip that all charts share. */
export function chartFrame(palette: Palette, { legend, pointer, tooltip }: Frame): ChartOption {
  return {
    animation: false,
    textStyle: { fontFamily: FONT_FAMILY },
    grid: { left: 6, right: 16, top: legend ? 28 : 14, bottom: 4, outerBoundsMode: 'same' },
    legend: {
      show: legend !== null,
      data: legend ?? undefined,
      type: 'scroll',
      top: 0,
      icon: 'roundRect',
      itemWidth: 12,
      itemHeight: 10,
      textStyle: { color: palette.text, fontSize: 11 },
      pageTextStyle: { color: palette.mutedText },
      pageIconColor: palette.mutedText,
      pageIconInactiveColor: palette.faintLine,
      pageIconSize: 10,
      inactiveColor: palette.line,
    },
    tooltip: {
      trigger: 'axis',
      confine: true,
      transitionDuration: 0,
      backgroundColor: palette.background,
      borderColor: palette.line,
      padding: [6, 10],
      textStyle: { color: palette.text, fontSize: 12, fontFamily: FONT_FAMILY },
      axisPointer: { type: pointer, lineStyle: { color: palette.line } },
      // An axis tooltip is given one entry per series; ECharts's types leave out `axisValue`.
      formatter: (entries) => tooltipElement(tooltip((entries as unknown as Hover[])[0])),
    },
  };
}

type Axis<Type> = Omit<Extract<XAXisComponentOption, { type?: Type }>, 'mainType' | 'position'>;
type AxisFrame = Pick<
  Axis<'value'>,
  'name' | 'nameLocation' | 'nameGap' | 'nameTextStyle' | 'axisLine'
>;

const AXIS_LABEL = { fontSize: 11, hideOverlap: true };

function axisFrame(palette: Palette, title: string | undefined): AxisFrame {
  return {
    name: title,
    nameLocation: 'middle',
    nameGap: 24,
    nameTextStyle: { color: palette.mutedText, fontSize: 12 },
    axisLine: { lineStyle: { color: palette.line } },
  };
}

export function valueAxis(
  palette: Palette,
  title: string | undefined,
  format: Format,
): Axis<'value'> {
  return {
    ...axisFrame(palette, title),
    type: 'value',
    splitNumber: 4,
    axisTick: { show: false },
    axisLabel: { ...AXIS_LABEL, color: palette.mutedText, formatter: (value) => format(value) },
    splitLine: { lineStyle: { color: palette.faintLine } },
  };
}

export function categoryAxis(
  palette: Palette,
  title: string | undefined,
  categories: string[],
): Axis<'category'> {
  return {
    ...axisFrame(palette, title),
    type: 'category',
    data: categories,
    axisTick: { show: false },
    axisLabel: {
      ...AXIS_LABEL,
      color: palette.mutedText,
      width: 150,
      overflow: 'truncate',
      ellipsis: '…',
    },
  };
}

export interface TooltipRow {
  name: string;
  value: string;
  color?: string;
}

export interface Tooltip {
  heading: string;
  rows: TooltipRow[];
}

function element(className: string, text = ''): HTMLElement {
  return Object.assign(document.createElement('div'), { className, textContent: text });
}

/** Built from nodes, never from markup, so that users' text stays text. */
function tooltipElement({ heading, rows }: Tooltip): HTMLElement {
  const root = element('chart-tooltip');
  root.role = 'tooltip';
  root.append(element('chart-tooltip-heading', heading));
  for (const { name, value, color } of rows) {
    const row = element('chart-tooltip-row');
    if (color !== undefined) {
      row.appendChild(element('chart-tooltip-swatch')).style.background = color;
    }
    row.append(element('chart-tooltip-name', name), element('chart-tooltip-value', value));
    root.append(row);
  }
  return root;
}
