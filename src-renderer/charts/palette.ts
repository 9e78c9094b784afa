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
