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
