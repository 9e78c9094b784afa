/** Takes a person's name, cells, activity, groups and answers out of a workspace. Their id stays, so that no run asks them. */
import { isDeepStrictEqual } from 'node:util';
import { escapeRegExp, mapValues, pick } from 'es-toolkit';
import type { Erasure, GraphId, ListPart } from '../../../src-shared/api';
import { listsTheErased } from '../../../src-shared/campaign';
import { InputError } from '../../../src-shared/errors';
import type { Vertex } from '../../../src-shared/graph';
import { idOf, type VertexColumn } from '../../../src-shared/network';
import { LIST_NAMES } from '../../../src-shared/plan';
import { TextColumn } from '../../../src-shared/text-column';
import { quote, quoteAll } from '../../formats/basics/messages';
import { likelyLabel } from '../../formats/graph/attributes';
import { stageBackground } from '../../workspace/background-store';
import { backupsHolding } from '../../workspace/backups';
import { stageColumns, type StoredColumn } from '../../workspace/column-store';
import { rewriteStatedTexts } from '../../workspace/stated-texts';
import type { Workspace } from '../../workspace/workspace';
import { rearranged, STRANGER } from '../members/background';
import { areNear, stemOf } from '../members/near-match';
import { digestOf, nearMatchesIn } from '../members/opt-outs';
import { Roster } from '../members/roster';
import { rowsIn } from '../members/spare-cells';
import { storedMembers } from '../stored/query-context';

const ERASED = '(erased)';
/** The parts of a plan that tell how their members answered. */
const NAMES_AN_ANSWER = /^(Accepted|Declined)( earlier)?$/;

export async function eraseMember(workspace: Workspace, id: string): Promise<Erasure> {
  const { db, arrays, backgrounds, columns, graphs, answers, doNotContact } = workspace;
  const person = findPerson(workspace, id);
  const ids = person.ids.length > 0 ? person.ids : [id];
  const read = (stored: StoredColumn): VertexColumn =>
    columns.read(stored, graphs.get(stored.graph).vertices);
  const names = namesOf(person, workspace, read);
  const isName = (text: string): boolean => names.some((name) => areNear(name, text));
  // One word in another member's cell may as well be a town or a month.
  const fullNames = new Set(names.filter((name) => /\S[ @]\S/.test(name)));
  const isTheirs = (text: string): boolean => person.goesBy(text) || isName(text);
  const theirAnswers = answers
    .all()
    .filter(({ id, label }) =>
      person.fileLabels.length > 0 && label !== '' ? isName(label) : person.goesBy(id),
    );
  const holders = new Set<GraphId>(person.vertices.keys());

  await arrays.stage(async (put) => {
    const rewrites: (() => void)[] = [];
    for (const stored of columns.all()) {
      const column = without(read(stored), person.vertices.get(stored.graph), isTheirs, fullNames);
      if (!column) continue;
      const [staged] = await stageColumns(put, [{ ...column, numeric: stored.numeric === 1 }]);
      rewrites.push(() => columns.rewrite(stored.id, staged));
      holders.add(stored.graph);
    }
    for (const [graph, vertex] of person.vertices) {
      const { vertices } = graphs.get(graph);
      const former = new Int32Array(vertices).map((_, v) => (v === vertex ? STRANGER : v));
      const staged = await stageBackground(put, rearranged(graphs.readBackground(graph), former));
      rewrites.push(() => backgrounds.attach(graph, staged));
      const own = idOf(graphs.readIds(graph), vertex);
      rewrites.push(() => workspace.contacts.remove(graph, [own]));
      for (const run of workspace.runs.ofGraph(graph)) {
        rewrites.push(await workspace.inputs.stageErasure(put, run, vertex, vertices));
        rewrites.push(() => workspace.launches.erase(run, vertex, own));
      }
    }
    const isListed = doNotContact
      .entries()
      .some(
        ({ part }) => part.kind === 'ids' && [...part.ids, ...(part.absent ?? [])].includes(id),
      );
    if (holders.size + theirAnswers.length === 0 && !isListed)
      throw new InputError(`Nobody in this workspace has the id ${quote(id)}.`);

    const blot = blotting(names);
    const scrubbed = (part: ListPart): ListPart => partWithout(part, person.ids, isName, blot);
    db.change('graphs', () => {
      for (const rewrite of rewrites) rewrite();
      for (const record of theirAnswers) answers.erase(record);
      for (const { entry, part } of doNotContact.entries()) doNotContact.put(entry, scrubbed(part));
      addToErased(workspace, ids, person.fileLabels);
      rewriteStatedTexts(db, blot, (plan) => ({
        ...plan,
        ...mapValues(pick(plan, LIST_NAMES), (parts) => parts.map(scrubbed)),
      }));
    });
  });
  await workspace.compact();
  // A graph that only a backup still has cannot be searched from here, and may hold them too.
  const isClear = (graph: GraphId): boolean =>
    !holders.has(graph) && graphs.list().some((other) => other.id === graph);
  return {
    ids,
    lookAlikes: person.lookAlikes,
    backups: backupsHolding(workspace.path, ({ graphs: held }) => !held.every(isClear)),
  };
}

/** What they are called in any column of names, where that is not their id and nobody shares it. */
function namesOf(
  person: Person,
  { columns, graphs }: Workspace,
  read: (stored: StoredColumn) => VertexColumn,
): string[] {
  const names = columns.all().flatMap((stored) => {
    const column = read(stored);
    if (stored.name !== graphs.get(stored.graph).labelColumn && !likelyLabel([column])) return [];
    const vertex = person.vertices.get(stored.graph);
    const inSpareRows = rowsIn(column.spare).flatMap(([id, cell]) =>
      person.goesBy(id) ? cell : [],
    );
    return [vertex === undefined ? '' : column.cells.at(vertex), ...inSpareRows].filter(
      (name) => name !== '' && nearMatchesIn(column.cells, name).every((v) => v === vertex),
    );
  });
  return [...new Set(names)].filter((name) => !person.ids.includes(name));
}

/** Null if the column has nothing of theirs. */
function without(
  { name, cells, spare }: VertexColumn,
  vertex: number | undefined,
  isTheirs: (id: string) => boolean,
  fullNames: ReadonlySet<string>,
): VertexColumn | null {
  const blotted = (cell: string): string => (fullNames.has(cell) ? ERASED : cell);
  const rows = rowsIn(spare);
  const others = rows.flatMap(([id, cell]) => (isTheirs(id) ? [] : [id, blotted(cell)]));
  const left = TextColumn.from(cells.length, (v) => (v === vertex ? '' : blotted(cells.at(v))));
  const isSame = Buffer.compare(left.bytes, cells.bytes) === 0;
  if (isSame && isDeepStrictEqual(others, rows.flat())) return null;
  return {
    name,
    cells: left,
    spare: others.length > 0 ? TextColumn.from(others.length, (at) => others[at]) : undefined,
  };
}

function partWithout(
  part: ListPart,
  ids: readonly string[],
  isName: (text: string) => boolean,
  blot: (text: string) => string,
): ListPart {
  const others = (texts?: string[]): string[] | undefined => texts?.filter((t) => !isName(t));
  if (part.kind === 'filter') {
    const value = isName(part.value) ? ERASED : part.value;
    return { ...part, value, remembered: others(part.remembered) };
  }
  return {
    ...part,
    // A few members who were picked by hand are listed under their names.
    source: blot(part.source),
    ids: NAMES_AN_ANSWER.test(part.source) ? part.ids.filter((id) => !ids.includes(id)) : part.ids,
    absent: others(part.absent),
    aliases: others(part.aliases),
  };
}

/** Takes the names out of a sentence, where they stand as whole words. */
function blotting(names: readonly string[]): (text: string) => string {
  if (names.length === 0) return (text) => text;
  const any = names
    .toSorted((a, b) => b.length - a.length)
    .map(escapeRegExp)
    .join('|');
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}])(${any})(?![\\p{L}\\p{N}])`, 'giu');
  return (text) => text.replace(pattern, ERASED);
}

function addToErased({ doNotContact }: Workspace, ids: string[], fileLabels: string[]): void {
  const before = doNotContact
    .entries()
    .map(({ part }) => part)
    .find(listsTheErased);
  doNotContact.add([
    {
      kind: 'ids',
      source: 'Erased members',
      ids: [...new Set([...(before?.ids ?? []), ...ids])],
      digests: [...new Set([...(before?.digests ?? []), ...fileLabels.map(digestOf)])],
    },
  ]);
}

export interface Person {
  /** In each graph that has them. */
  vertices: Map<GraphId, Vertex>;
  ids: string[];
  /** Theirs in the graphs' own files. */
  fileLabels: string[];
  /** The ids of others who look like them. */
  lookAlikes: string[];
  /** Whether the text is the given id in some spelling, and nobody else's. */
  goesBy(text: string): boolean;
}

/**
 * `given` is an id, or the label in a file that numbers its vertices. Another spelling is taken for the
 * same person, unless some graph has both: what is erased by mistake does not come back.
 */
function findPerson(workspace: Workspace, given: string): Person {
  const sightings = workspace.graphs.list().map(({ id: graph }) => {
    const roster = new Roster(storedMembers(workspace, graph));
    const labels = roster.fileLabel?.cells;
    const byId = nearMatchesIn(roster.ids, given);
    const byLabel = byId.length === 0 && labels ? nearMatchesIn(labels, given) : [];
    const found = [...byId, ...byLabel].map((vertex) => {
      const [id, label] = [roster.idOf(vertex), labels?.at(vertex) ?? ''];
      return { graph, vertex, id, label, spelling: byId.length > 0 ? id : label };
    });
    if (found.filter(({ spelling }) => spelling === given).length < 2) return found;
    throw new InputError(
      `Several members of graph ${graph} are called ${quote(given)}. Give an id.`,
    );
  });
  const lookAlikes = new Set(
    sightings
      .flatMap((found) => (found.length > 1 ? found.map(({ spelling }) => spelling) : []))
      .filter((spelling) => spelling !== given),
  );
  const own = sightings.flat().filter(({ spelling }) => !lookAlikes.has(spelling));
  const fileLabels = [...new Set(own.map(({ label }) => label).filter(Boolean))];
  if (own.length === 0 && lookAlikes.size > 0)
    throw new InputError(
      `${quote(given)} could be ${quoteAll([...lookAlikes])}. Give one of these.`,
    );
  if (/^\d+$/.test(given) && fileLabels.some((label) => !areNear(label, fileLabels[0]))) {
    throw new InputError(
      `The graphs give the number ${given} to different members: ${quoteAll(fileLabels)}. Give the label instead.`,
    );
  }
  const stem = stemOf(given);
  return {
    vertices: new Map(own.map(({ graph, vertex }) => [graph, vertex])),
    ids: [...new Set(own.map(({ id }) => id))],
    fileLabels,
    lookAlikes: [...lookAlikes],
    goesBy: (text) => stemOf(text) === stem && areNear(text, given) && !lookAlikes.has(text),
  };
}
