/** Finding one's way among the files of a folder or a zip. */
import { sumBy } from 'es-toolkit';
import { InputError } from '../../../src-shared/errors';
import { option } from '../../../src-shared/options/mentions';
import { quote, quoteAll } from '../basics/messages';
import type { Reading } from '../basics/reading';
import type { FileSource, Part, Source } from './source';

const NO_DATA =
  /(^|\/)((readme|licen[cs]e|citing|citation)\w*(\.(txt|rst|bib|cff))?|(readme|meta)\.[^/]*)$|\.(md|pdf|html?|css|js|png|jpe?g|gif|svg|webp|mp[34]|ogg)$/i;
export const NAMED_FOR_MEMBERS = /(node|vert|member|user|people|anchor)[^/]*$/i;

export function dataParts(parts: Part[]): Part[] {
  const data = parts.filter(({ name }) => !NO_DATA.test(name));
  if (data.length > 0) return data;
  throw new InputError('There is no data file in it.');
}

/** The file that `--entry` names, or all those in the folder that it names. */
export function partsNamed(parts: Part[], entry: string): Part[] {
  const path = `/${entry.replace(/\/$/, '')}`;
  const exact = parts.filter(({ name }) => name === entry);
  return exact.length > 0 ? exact : parts.filter(({ name }) => `/${name}/`.includes(`${path}/`));
}

export function severalFiles(parts: Part[], which = ''): InputError {
  const names = quoteAll(parts.map(({ name }) => name));
  return new InputError(
    `It holds several files${which} (${names}). Choose one with ${option('entry')}.`,
  );
}

/** For a list or a table of members. Parts are never joined here: one may list those who left. */
export async function onlyFileIn(
  source: Source,
  reading: Reading,
  likelyName?: RegExp,
): Promise<FileSource> {
  if (source.kind !== 'parts') return source;
  const data = dataParts(source.parts);
  // One --entry serves a command's graph and its lists, so it may be meant for another archive.
  const named = partsNamed(source.parts, reading.options.entry ?? '');
  const likely = data.filter(({ name }) => likelyName?.test(name));
  const found = [named, likely].find(({ length }) => length > 0) ?? data;
  if (found.length > 1) throw severalFiles(found);
  if (data.length > 1 && found !== named)
    reading.notes.add(`Of its files, ${quote(found[0].name)} was read.`);
  return onlyFileIn(await found[0].open(reading), reading, likelyName);
}

/** A zip or a folder among the parts gives way to its own files. */
export async function flattened(parts: Part[], reading: Reading): Promise<Part[]> {
  const flat: Part[][] = [];
  for (const part of parts) {
    const source = (part.isFolder || /\.zip$/i.test(part.name)) && (await part.open(reading));
    const inner = source && source.kind === 'parts' && (await flattened(source.parts, reading));
    flat.push(inner ? inner.map((own) => ({ ...own, name: `${part.name}/${own.name}` })) : [part]);
  }
  return flat.flat();
}

export async function openPart(part: Part, reading: Reading): Promise<FileSource> {
  return onlyFileIn(await part.open(reading), reading);
}

/** What each part gives, one after the other. Only the part in hand is open. */
export async function* throughParts<Item extends { name: string; size: number }, Batch>(
  parts: readonly Item[],
  reading: Reading,
  read: (part: Item, index: number) => AsyncIterable<Batch>,
): AsyncGenerator<Batch> {
  const total = sumBy(parts, ({ size }) => size);
  let before = 0;
  for (const [index, part] of parts.entries()) {
    reading.progress.part = { before: before / total, own: part.size / total };
    before += part.size;
    const leave = reading.enter(part.name);
    yield* read(part, index);
    leave();
  }
}
