/** Which files of a folder or a zip hold the ties. Those of one shape are one table. */
import { posix } from 'node:path';
import { countOf } from '../../../src-shared/amounts';
import { InputError } from '../../../src-shared/errors';
import type { GraphFormat } from '../../../src-shared/imports';
import { groupsOf } from '../basics/cells';
import { quote, quoteAll } from '../basics/messages';
import { Reading } from '../basics/reading';
import { dataParts, NAMED_FOR_MEMBERS, partsNamed, severalFiles } from '../bytes/parts';
import type { FileSource, Part } from '../bytes/source';
import { RECORD_FORMATS, recordsIn } from '../records/records';
import type { Table } from '../records/rows';
import { openDelimited } from '../table/delimited-table';
import { headOf } from '../table/joined-table';
import { recordTable } from '../table/record-table';
import { formatOf } from './detect-format';
import type { KnownExport } from './replies/known-exports';
import { knownExportOf } from './replies/templates';

interface Shape {
  /** Equal for the files of one table, if their `fields` fit too. */
  kind: string;
  fields: string[];
  format?: GraphFormat;
  known?: KnownExport;
  problem?: InputError;
}

interface Group extends Shape {
  parts: Part[];
}

const NAMED_FOR_TIES = [
  /\.(graphml|gexf|gml|net|paj|mtx|sif|cyjs|edges|edgelist)(\.gz)?$|(^|\/)out\.[^/]*$/i,
  /(edge|link|relation|ties)[^/]*$/i,
];
const TABLE_FORMATS: readonly (GraphFormat | undefined)[] = [
  undefined,
  'xlsx',
  'edgelist',
  'edge-table',
  'adjacency-list',
  'sif',
  ...RECORD_FORMATS,
];

/** Of files that `areGiven` one by one, none is passed over but an export's table of members. */
export async function chooseParts(
  listed: Part[],
  areGiven: boolean,
  reading: Reading,
): Promise<{ parts: Part[]; others: Part[]; shape: { format?: GraphFormat; isKnown: boolean } }> {
  const all = await withoutZips(listed, reading);
  const { entry } = reading.options;
  reading.entries = all.map(({ name }) => name);
  const named = entry === undefined || areGiven ? undefined : partsNamed(all, entry);
  if (named?.length === 0)
    throw new InputError(
      `There is no file ${quote(entry ?? '')} in it, only ${quoteAll(reading.entries)}.`,
    );
  const data = named ?? (areGiven ? all : dataParts(all));
  const groups: Group[] =
    data.length === 1
      ? [{ kind: '', fields: [], parts: data }]
      : await groupsByShape(data, areGiven, reading);

  const isNamed = (pattern: RegExp): Group[] =>
    groups.filter(({ parts }) => parts.every(({ name }) => pattern.test(name)));
  const likely = [
    groups.filter(({ known }) => known),
    ...(areGiven ? [] : NAMED_FOR_TIES.map(isNamed)),
  ];
  const [chosen, rival] = likely.find(({ length }) => length > 0) ?? groups;
  const { parts, format, known } = chosen;
  // A damaged part must not pass for a file of another kind.
  const typeOf = ([{ name }]: Part[]): string => posix.extname(name);
  const damaged = groups.find(
    (group) => group.problem && (areGiven || typeOf(group.parts) === typeOf(parts)),
  );
  if (damaged?.problem) throw damaged.problem;
  const taken = new Set(parts);
  const others = all.filter((part) => !taken.has(part));
  const strangers = areGiven ? others.filter(({ name }) => !known?.members?.file.test(name)) : [];
  if (strangers.length > 0)
    throw new InputError(
      `${quote(strangers[0].name)} has another shape than ${quote(parts[0].name)}. Only files of one shape make one table.`,
    );
  if (rival)
    throw severalFiles(
      groups.map((group) => group.parts[0]),
      ' of different shapes',
    );
  if (parts.length > 1 && !TABLE_FORMATS.includes(format))
    throw severalFiles(parts, ', each a graph of its own');

  const names = quoteAll(parts.slice(0, 3).map(({ name }) => name));
  if (parts.length === 1) reading.detected.entry = parts[0].name;
  if (parts.length > 1)
    reading.notes.add(
      `${countOf(parts.length, 'file')} were read as one table${parts.length > 3 ? ', such as' : ':'} ${names}.`,
    );
  else if (data.length > 1 && !areGiven)
    reading.notes.add(`Of its files, ${names} was read. To choose another, use --entry.`);
  return { parts, others, shape: { format, isKnown: known !== undefined } };
}

export async function openPart(part: Part, reading: Reading): Promise<FileSource> {
  const source = await part.open(reading);
  if (source.kind !== 'parts') return source;
  const inner = dataParts(source.parts);
  if (inner.length > 1) throw severalFiles(inner);
  return openPart(inner[0], reading);
}

/** For a file in any container of records. */
export async function tableIn(source: FileSource, reading: Reading): Promise<Table> {
  if (source.kind === 'xlsx')
    return (await import('./choose-sheets'))
      .sheetsOfTies(source.files, reading)
      .then(({ table }) => table);
  const format = await formatOf(source, reading);
  if (source.kind === 'text' && !RECORD_FORMATS.includes(format))
    return openDelimited(source.text, reading);
  return recordTable(recordsIn(source, format, reading), reading);
}

/** A zip or a folder among the parts gives way to its own files. */
async function withoutZips(parts: Part[], reading: Reading): Promise<Part[]> {
  const flat: Part[][] = [];
  for (const part of parts) {
    const source =
      part.isFolder || /\.zip$/i.test(part.name) ? await part.open(reading) : undefined;
    const inner =
      source?.kind === 'parts' ? await withoutZips(dataParts(source.parts), reading) : undefined;
    flat.push(inner?.map((own) => ({ ...own, name: `${part.name}/${own.name}` })) ?? [part]);
  }
  return flat.flat();
}

/** Of files whose names differ only in their numbers, one is looked at. Joining them checks the others. */
async function groupsByShape(parts: Part[], areGiven: boolean, reading: Reading): Promise<Group[]> {
  const groups: Group[] = [];
  for (const series of groupsOf(parts, ({ name }) =>
    posix.basename(name).replace(/[\da-f-]{8,}|\d+/g, '0'),
  )) {
    const largest = series.reduce((a, b) => (b.size > a.size ? b : a));
    const shape = await shapeOf(
      series[0].size * 2 > largest.size ? series[0] : largest,
      areGiven,
      reading,
    );
    const isWithin = (a: Shape, b: Shape): boolean =>
      a.fields.every((field) => b.fields.includes(field));
    const group = groups.find(
      (other) => other.kind === shape.kind && (isWithin(other, shape) || isWithin(shape, other)),
    );
    if (group) group.parts = group.parts.concat(series);
    else groups.push({ ...shape, parts: series });
  }
  return groups;
}

async function shapeOf(
  part: Part,
  isGiven: boolean,
  { options, control }: Reading,
): Promise<Shape> {
  const reading = new Reading(options, { signal: control.signal });
  const look = async (): Promise<Shape> => {
    const source = await openPart(part, reading);
    const format = await formatOf(source, reading);
    if (!TABLE_FORMATS.includes(format)) return { kind: part.name, fields: [], format };
    const table = await tableIn(source, reading);
    const { header, body, firstRow, width } = headOf(table);
    const known = knownExportOf(header ?? [], body);
    if (known) return { kind: `${format} ${known.title}`, fields: [], format, known };
    if (table.columnFor)
      return {
        kind: `${format}`,
        fields: (header ?? []).map((name) => name.split('.')[0]),
        format,
      };
    if (header) return { kind: firstRow, fields: [], format };
    // With no header, only its name tells a list of ties from a list of members and their labels.
    const hints = [...NAMED_FOR_TIES, NAMED_FOR_MEMBERS, /label|feat|attr|class|communit/i].map(
      (own) => own.test(part.name),
    );
    return {
      kind: [width, isGiven ? '' : [posix.extname(part.name), hints]].join(),
      fields: [],
      format,
    };
  };
  return reading.run(part.name, look).catch((problem: unknown) => {
    if (problem instanceof InputError) return { kind: part.name, fields: [], problem };
    throw problem;
  });
}
