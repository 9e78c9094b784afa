/** Draws a chart or picture anew at print size, between its title and its legend. */
import { PRINT_PIXELS_PER_INCH } from '../../src-shared/exports';
import { FONT_FAMILY, MARK_SIZE, MARKS, PRINT_PALETTE, type LegendEntry } from './palette';

const CSS_PIXELS_PER_INCH = 96;
export const PRINT_SCALE = PRINT_PIXELS_PER_INCH / CSS_PIXELS_PER_INCH;
/** In CSS pixels, as are all lengths here. */
const IMAGE_WIDTH = 8 * CSS_PIXELS_PER_INCH;
const MARGIN = 20;
export const PRINT_WIDTH = IMAGE_WIDTH - 2 * MARGIN;
const USUAL_HEIGHT = 400;
const LINE_HEIGHT = 20;

export interface Printable {
  title: string;
  /** What it shows, in words. */
  caption?: string;
  legend: readonly LegendEntry[];
  /** Of the picture alone. */
  height?: number;
  /** Draws on an unseen element, in `PRINT_PALETTE`, and gives a PNG data URL at `PRINT_SCALE`. */
  draw: (surface: HTMLElement) => Promise<string> | string;
}

type Pen = CanvasRenderingContext2D;

/** A word or a legend's entry, which is never broken across lines. */
interface Piece extends LegendEntry {
  font: string;
  color: string;
}

/** `subject` says of which graph or run it is. Gives a PNG data URL. */
export async function printImage(printable: Printable, subject: string): Promise<string> {
  const { title, caption = '', legend, height = USUAL_HEIGHT } = printable;
  const picture = await pictureOf(printable, height);
  const { text, mutedText, background } = PRINT_PALETTE;
  const words = (sentence: string, font: string, color: string): Piece[] =>
    sentence.split(/\s+/).flatMap((word) => (word ? { title: word, font, color } : []));
  const above = [
    words(title, '600 17px', text),
    words(subject, '12px', mutedText),
    words(caption, '13px', text),
  ];
  const below = legend.map((entry) => ({
    ...entry,
    title: `${entry.title}   `,
    font: '12px',
    color: text,
  }));

  function compose(pen: Pen): number {
    const top = above.reduce((y, pieces) => flow(pen, pieces, y), MARGIN) + MARGIN / 2;
    pen.drawImage(picture, MARGIN, top, PRINT_WIDTH, height);
    return flow(pen, below, top + height + MARGIN / 2) + MARGIN;
  }

  const canvas = document.createElement('canvas');
  const pen = canvas.getContext('2d') as Pen;
  // The first pass only measures: giving the canvas its size clears it.
  const wholeHeight = compose(pen);
  canvas.width = IMAGE_WIDTH * PRINT_SCALE;
  canvas.height = wholeHeight * PRINT_SCALE;
  pen.scale(PRINT_SCALE, PRINT_SCALE);
  pen.fillStyle = background;
  pen.fillRect(0, 0, IMAGE_WIDTH, wholeHeight);
  compose(pen);
  return canvas.toDataURL();
}

async function pictureOf({ draw }: Printable, height: number): Promise<HTMLImageElement> {
  const surface = document.body.appendChild(document.createElement('div'));
  surface.style.cssText = `position: fixed; right: 100%; width: ${PRINT_WIDTH}px; height: ${height}px`;
  try {
    const picture = new Image();
    picture.src = await draw(surface);
    await picture.decode();
    return picture;
  } finally {
    surface.remove();
  }
}

/** Writes the pieces in lines from `top` down, and returns where they end. */
function flow(pen: Pen, pieces: readonly Piece[], top: number): number {
  let [x, y] = [MARGIN, top];
  pen.textBaseline = 'middle';
  for (const { title, mark, font, color } of pieces) {
    pen.font = `${font} ${FONT_FAMILY}`;
    const indent = mark ? MARK_SIZE + 5 : 0;
    const width = indent + pen.measureText(`${title} `).width;
    if (x > MARGIN && x + width > MARGIN + PRINT_WIDTH) [x, y] = [MARGIN, y + LINE_HEIGHT];
    if (mark) {
      const path = new Path2D();
      const place = { e: x, f: y + (LINE_HEIGHT - MARK_SIZE) / 2 };
      path.addPath(new Path2D(MARKS[mark.shape]), place);
      pen.fillStyle = mark.color;
      pen.fill(path);
    }
    pen.fillStyle = color;
    pen.fillText(title, x + indent, y + LINE_HEIGHT / 2, PRINT_WIDTH - indent);
    x += width;
  }
  return pieces.length > 0 ? y + LINE_HEIGHT : top;
}
