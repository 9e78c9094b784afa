/** Which files of a folder or a zip hold the ties. Those of one shape are one table. */
import { posix } from 'node:path';
import { countOf } from '../../../src-shared/amounts';
import { InputError } from '../../../src-shared/errors';
import type { GraphFormat } from '../../../src-shared/options/graph-formats';
import { option } from '../../../src-shared/options/mentions';
import { areNested, groupsOf } from '../basics/cells';
import { NoSuchEntry, quote, quoteAll } from '../basics/messages';
import { Reading } from '../basics/reading';
import { dataParts, NAMED_FOR_MEMBERS, openPart, partsNamed, severalFiles } from '../bytes/parts';
import type { Part } from '../bytes/source';
import { headOf } from '../table/joined-table';
import { formatOf } from './detect-format';
import { hasRecords, isTable, tableIn } from './open-table';
import type { KnownExport } from './replies/known-exports';
import { knownExportOf } from './replies/templates';

/** Files of one shape. */
export interface PartGroup {
  parts: Part[];
  /** Equal for the files of one table. The `fields` of one must also be among the other's. */
  shape?: string;
  fields?: string[];
  format?: GraphFormat;
  known?: KnownExport;
  problem?: InputError;
}

const NAMED_FOR_TIES = [
  /\.(graphml|gexf|gml|net|paj|mtx|sif|cyjs|edges|edgelist)(\.gz)?$|(^|\/)out\.[^/]*$/i,
  /(edge|link|relation|ties)[^/]*$/i,
];
const NAMED_FOR_BLOCKS =
  /(block|mute|unfollow|unfriend|declin|pending|request|banned|\bbans\b)[^/]*$/i;
const NAME_HINTS = [...NAMED_FOR_TIES, NAMED_FOR_MEMBERS, /label|feat|attr|class|communit/i];

/** Of files that `areGiven` one by one, none is passed over but an export's table of members. */
export async function chooseParts(
  all: Part[],
  areGiven: boolean,
  reading: Reading,
): Promise<PartGroup> {
  const { entry } = reading.options;
  reading.entries = all.map(({ name }) => name);
  const data = areGiven ? all : entry === undefined ? dataParts(all) : partsNamed(all, entry);
  if (data.length === 0 && entry !== undefined)
    throw new NoSuchEntry(`It has no file ${quote(entry)}, only ${quoteAll(reading.entries)}.`);
  const groups = data.length > 1 ? await byShape(data, areGiven, reading) : [{ parts: data }];
  const chosen = likeliest(groups, areGiven);
  const { parts } = chosen;
  if (parts.length > 1 && !isTable(chosen.format)) throw severalFiles(parts, ', each a graph');

  const [first, files] = [quote(parts[0].name), countOf(parts.length, 'file')];
  if (parts.length === 1) reading.detected.entry = parts[0].name;
  else reading.notes.add(`${files}, from ${first} on, were read as one table.`);
  if (data.length > parts.length && !chosen.known)
    reading.notes.add(
      `Files of another shape than ${first} were passed over. See ${option('entry')}.`,
    );
  return chosen;
}

function likeliest(groups: PartGroup[], areGiven: boolean): PartGroup {
  const firstOf = ({ parts }: PartGroup): string => parts[0].name;
  const named = NAMED_FOR_TIES.map((pattern) =>
    groups.filter(({ parts }) => !areGiven && parts.every(({ name }) => pattern.test(name))),
  );
  const likely = [groups.filter(({ known }) => known), ...named].find(({ length }) => length > 0);
  const [chosen, ...rivals] = likely ?? groups;
  for (const group of groups) {
    // A damaged part must not pass for a file of another kind.
    const mayBePart = areGiven || posix.extname(firstOf(group)) === posix.extname(firstOf(chosen));
    if (group.problem && mayBePart) throw group.problem;
  }
  const odd = groups.find(
    (own) => own !== chosen && !chosen.known?.members?.file.test(firstOf(own)),
  );
  if (odd && areGiven) {
    const [one, other] = [odd, chosen].map(firstOf).map(quote);
    throw new InputError(`${one} has another shape than ${other}, so they make no one table.`);
  }
  const examples = groups.map(({ parts }) => parts[0]);
  if (rivals.length > 0) throw severalFiles(examples, ' of different shapes or kinds');
  return chosen;
}

/** Of files whose names differ only in their numbers, one is looked at. Joining them checks the others. */
async function byShape(all: Part[], areGiven: boolean, outer: Reading): Promise<PartGroup[]> {
  const groups: PartGroup[] = [];
  const stemOf = ({ name }: Part): string => posix.basename(name).replace(/[\da-f-]{8,}|\d+/g, '0');
  for (const parts of groupsOf(all, stemOf)) {
    // A small one may be empty.
    const part = parts.reduce((a, b) => (b.size > 2 * a.size ? b : a));
    const reading = new Reading(outer.options, { signal: outer.control.signal });
    const own: PartGroup = { parts, shape: part.name };
    await reading
      .run(part.name, () => describe(own, part, areGiven, reading))
      .catch((error) => {
        if (!(error instanceof InputError)) throw error;
        own.problem = error;
      });
    const alike = groups.filter(({ shape }) => shape === own.shape);
    const group = alike.find(({ fields = [] }) => areNested(fields, own.fields ?? []));
    if (group) for (const next of parts) group.parts.push(next);
    else groups.push(own);
  }
  return groups;
}

async function describe(
  group: PartGroup,
  part: Part,
  isGiven: boolean,
  reading: Reading,
): Promise<void> {
  const source = await openPart(part, reading);
  const format = (group.format = await formatOf(source, reading));
  if (!isTable(format)) return;
  const table = await tableIn(source, reading);
  const { header, body, width } = headOf(table);
  const known = (group.known = knownExportOf(header ?? [], body));
  if (header && !known) group.fields = header.map((name) => name.toLowerCase().split('.')[0]);
  // With no header, only its name tells a list of ties from a list of members and their labels.
  const hints =
    isGiven || header ? [] : [posix.extname(part.name), NAME_HINTS.map((is) => is.test(part.name))];
  const isOfBlocks = !isGiven && !known && NAMED_FOR_BLOCKS.test(part.name);
  const container = hasRecords(format) && format;
  group.shape = [container, known?.title, header ? '' : width, hints, isOfBlocks].join();
}
