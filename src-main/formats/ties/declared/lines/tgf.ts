/** Trivial Graph Format: a line for each vertex with its label, a `#`, and a line for each edge. */
import { errorAt, quote } from '../../../basics/messages';
import { forEachLine } from '../../../bytes/lines';
import { allDistinct } from '../../../basics/cells';
import { filled, type LineLayout } from './layout';

const idOf = (line: string): string => line.split(/\s/, 1)[0];

export function mayDeclareVertices(lines: string[]): boolean {
  const ids = filled(lines).map(idOf);
  return ids.length > 0 && ids.every((id) => /^[\p{L}\d_.@-]+$/u.test(id)) && allDistinct(ids);
}

export const tgf: LineLayout = {
  recognizes({ name, lines }) {
    if (/\.tgf$/i.test(name) && (lines.includes('#') || mayDeclareVertices(lines))) return true;
    const divider = lines.indexOf('#');
    if (divider < 0 || !mayDeclareVertices(lines.slice(0, divider))) return false;
    const declared = new Set(lines.slice(0, divider).map(idOf));
    const edges = filled(lines.slice(divider + 1)).map((line) => line.split(/\s+/, 2));
    return edges.length > 0 && edges.every((ends) => ends.every((end) => declared.has(end)));
  },

  async read(text, builder) {
    let dividerLine = 0;
    const lastLine = await forEachLine(text, (content, line) => {
      if (content === '#') {
        dividerLine = line;
      } else if (dividerLine === 0) {
        const id = idOf(content);
        builder.attributes.set(builder.addVertex(id), 'label', content.slice(id.length).trim());
      } else {
        const ends = content.split(/\s+/, 2);
        if (ends.length < 2) throw errorAt(line, `${quote(content)} lacks one end of a tie.`);
        builder.addEdge(ends[0], ends[1]);
      }
    });
    if (dividerLine === 0)
      throw errorAt(lastLine, 'the file ends before the "#" that starts the ties of TGF.');
  },
};
