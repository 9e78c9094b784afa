import { FONT_FAMILY, type Palette } from '../../charts/palette';
import type { Drawing } from './drawing';
import { ROLE_NAMES, ROLES, roleColor } from './roles';

const SCALE = 3;
const BAND = 28;
const INSET = 12;
const GLYPHS = { star: '★', diamond: '◆', ellipse: '●', rectangle: '■' };

/** The picture between its title and its legend, so that it can be understood outside the app. */
export async function captionedImage(
  drawing: Drawing,
  title: string,
  palette: Palette,
): Promise<string> {
  const picture = new Image();
  picture.src = drawing.png(SCALE);
  await picture.decode();
  const [width, height] = [picture.width / SCALE, picture.height / SCALE];

  const canvas = document.createElement('canvas');
  canvas.width = picture.width;
  canvas.height = picture.height + 2 * BAND * SCALE;
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  pen.scale(SCALE, SCALE);
  pen.fillStyle = palette.background;
  pen.fillRect(0, 0, width, height + 2 * BAND);
  pen.drawImage(picture, 0, BAND, width, height);

  pen.textBaseline = 'middle';
  pen.fillStyle = palette.text;
  pen.font = `600 13px ${FONT_FAMILY}`;
  pen.fillText(title, INSET, BAND / 2, width - 2 * INSET);

  pen.font = `10px ${FONT_FAMILY}`;
  let x = INSET;
  function write(text: string, color: string): void {
    pen.fillStyle = color;
    pen.fillText(text, x, height + 1.5 * BAND);
    x += pen.measureText(text).width;
  }
  for (const role of ROLE_NAMES) {
    write(GLYPHS[ROLES[role].shape], roleColor(palette, role));
    write(` ${ROLES[role].title}    `, palette.mutedText);
  }
  write('(coreness before→after)', palette.mutedText);
  return canvas.toDataURL();
}
