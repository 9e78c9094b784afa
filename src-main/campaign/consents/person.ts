/** One person, wherever a workspace has them. */
import type { GraphId } from '../../../src-shared/api/common';
import { InputError } from '../../../src-shared/errors';
import type { Vertex } from '../../../src-shared/graph';
import { areNear, stemOf } from '../members/near-match';
import { nearMatchesIn } from '../members/opt-outs';
import { Roster } from '../members/roster';
import { quote, quoteAll } from '../../formats/basics/messages';
import type { Workspace } from '../../workspace/workspace';
import { storedMembers } from '../stored/stored-members';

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
export function findPerson(workspace: Workspace, given: string): Person {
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
