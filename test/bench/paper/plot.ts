import { init } from 'echarts';

export interface Plot {
  x: string;
  y: string;
  logarithmic?: boolean;
  lines?: { name: string; points: number[][]; stepped?: boolean }[];
  bars?: [string, number | null][];
}

export function toSvg(title: string, { x, y, logarithmic, lines = [], bars }: Plot) {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: 800, height: 480 });
  const axis = { nameLocation: 'middle', nameGap: 45 };
  chart.setOption({
    animation: false,
    backgroundColor: 'white',
    title: { text: title, textStyle: { fontSize: 14 } },
    legend: { bottom: 0 },
    grid: { bottom: 100 },
    xAxis: {
      ...axis,
      name: x,
      type: bars ? 'category' : 'value',
      axisLabel: { interval: 0, width: 90, overflow: 'break' },
    },
    yAxis: { ...axis, name: y, type: logarithmic ? 'log' : 'value', scale: !bars },
    series: bars
      ? [{ type: 'bar', data: bars }]
      : lines.map(({ name, points, stepped }) => ({
          type: 'line',
          name,
          data: points,
          step: stepped && 'end',
          showSymbol: false,
        })),
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}
