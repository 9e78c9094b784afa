import { useThemeContext } from '@radix-ui/themes';

/** Canvases cannot read CSS variables, so the theme's colours are spelled out for them. */
export interface Palette {
  background: string;
  text: string;
  mutedText: string;
  line: string;
  faintLine: string;
  /** With a star, it means an anchor. Nothing else has it. */
  anchor: string;
  /** Neighbors in this order stay apart for colour-blind readers. */
  series: readonly string[];
}

const LIGHT: Palette = {
  background: '#ffffff',
  text: '#1c2024',
  mutedText: '#60646c',
  line: '#b9bbc6',
  faintLine: '#e8e8ec',
  anchor: '#ef5f00',
  series: [
    '#3e63dd',
    '#12a594',
    '#ab4aba',
    '#c99700',
    '#00a2c7',
    '#e93d82',
    '#6b7280',
    '#7a4f2c',
    '#5c9e1c',
  ],
};

const DARK: Palette = {
  background: '#18191b',
  text: '#edeef0',
  mutedText: '#b0b4ba',
  line: '#5a6169',
  faintLine: '#2e3135',
  anchor: '#ff9142',
  series: [
    '#849dff',
    '#2ec9b0',
    '#d68ee6',
    '#f0cd4a',
    '#4ccce6',
    '#ff8dcc',
    '#a1a7b0',
    '#c9a07a',
    '#9be05a',
  ],
};

/** A saved image goes on paper or into a slide, whatever the window's theme. */
export const PRINT_PALETTE = LIGHT;

export const FONT_FAMILY = 'Inter Variable, system-ui, sans-serif';

export function usePalette(): Palette {
  return useThemeContext().appearance === 'dark' ? DARK : LIGHT;
}

export function seriesColor(palette: Palette, index: number): string {
  return palette.series[index % palette.series.length];
}

/** The symbols of legends, as SVG paths in a square of `MARK_SIZE`. Pages, charts and images share them. */
export const MARKS = {
  star: 'M6 .3l1.8 3.8 4.2.5-3.1 2.9.8 4.2L6 9.6l-3.7 2.1.8-4.2L0 4.6l4.2-.5z',
  smallStar: 'M6 1.7l1.4 2.9 3.1.4-2.3 2.1.6 3.2L6 8.7l-2.8 1.6.6-3.2L1.5 5l3.1-.4z',
  circle: 'M1 6a5 5 0 1 0 10 0A5 5 0 1 0 1 6z',
  ring: 'M1 6a5 5 0 1 0 10 0A5 5 0 1 0 1 6zM3 6a3 3 0 1 1 6 0a3 3 0 1 1-6 0z',
  square: 'M2 2h8v8H2z',
  tile: 'M0 2h12v8H0zM1.5 3.5v5h9v-5z',
  line: 'M0 5h12v2H0z',
  dashed: 'M0 5h5v2H0zM7 5h5v2H7z',
};

export const MARK_SIZE = 12;

export interface LegendEntry {
  title: string;
  /** Without one the entry is a note. */
  mark?: { shape: keyof typeof MARKS; color: string };
  meaning?: string;
}
