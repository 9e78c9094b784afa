import { extname } from 'node:path';
import { InputError } from '../../../src-shared/errors';
import { EXPORT_CONTENTS, EXPORTS, type ExportContent } from '../../../src-shared/exports';

export interface ExportTarget {
  path: string;
  /** Without it the extension decides, and a table is the anchor list. */
  content?: ExportContent;
}

/** What a file name asks for. */
export function resolveTarget({ path, content }: ExportTarget): {
  content: ExportContent;
  extension: string;
} {
  const extension = extname(path).slice(1).toLowerCase();
  const candidates = content ? [content] : EXPORT_CONTENTS;
  const match = candidates.find((candidate) => EXPORTS[candidate].extensions.includes(extension));
  if (match) return { content: match, extension };
  if (extension === 'pdf')
    throw new InputError(
      `Cannot export to ${path}: only the app saves the report as a PDF. End the name in .html, and print that.`,
    );
  const allowed = new Set(candidates.flatMap((candidate) => EXPORTS[candidate].extensions));
  throw new InputError(
    `Cannot export ${content ? `the ${content} ` : ''}to ${path}: the extension chooses the format. ` +
      `End the name in ${[...allowed].map((name) => `.${name}`).join(', ')}.`,
  );
}

/** For a file that can only be a table of members. */
export function tableExtensionOf(path: string): string {
  const extension = extname(path).slice(1).toLowerCase();
  const { extensions } = EXPORTS.anchors;
  if (extensions.includes(extension)) return extension;
  throw new InputError(
    `Cannot export members to ${path}: the extension chooses the format. End the name in .${extensions.join(', .')}.`,
  );
}
