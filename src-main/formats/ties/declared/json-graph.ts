/**
 * Node-link JSON (NetworkX, D3, graphology, vis.js, JSON Graph Format), Kumu's and Cytoscape's.
 * Where a value lies says whether it is a vertex or an edge, so each is taken as soon as it is complete.
 */
import { InputError } from '../../../../src-shared/errors';
import { option } from '../../../../src-shared/options/mentions';
import { errorAt, FIRST_GRAPH_NOTE } from '../../basics/messages';
import type { ByteStream } from '../../bytes/byte-stream';
import type { NetworkBuilder, Reader } from '../../graph/network-builder';
import { isObject, readJson, textOf, type Json, type JsonPath } from '../../records/json';
import { isJsonLines, isNeighborMap, jsonOpening } from '../../records/json-rows';
import { JsonElements } from './json-elements';

const VERTICES = /^(nodes|vertices|nodeDataArray)$/i;
const EDGES = /^(edges|links|relationships|linkDataArray|edge_index)$/i;
const DEEPEST_LIST = 3;
/** A document with lists, as opposed to a line or an item that is one vertex or edge. */
const HAS_LISTS =
  /"(nodes|vertices|nodeDataArray|edges|links|linkDataArray|elements|graphs?)"\s*:\s*[[{]|^\{\s*"\w+"\s*:\s*\[/i;

export const readJsonGraph: Reader = async (text, builder, reading) => {
  const opening = await jsonOpening(text);
  if (isNeighborMap(opening)) return readNeighborMap(text, builder);
  const elements = new JsonElements(builder, reading);
  const hasLists = HAS_LISTS.test(opening) || (opening.startsWith('{') && !isJsonLines(opening));
  let hasEdgeList = false;

  const roleOf = (path: JsonPath): 'vertex' | 'edge' | 'neighbor' | 'either' | undefined => {
    const listAt = path.findIndex(namesList);
    if (path[0] === 'graphs' && Number(path[1]) > 0)
      return void reading.notes.add(FIRST_GRAPH_NOTE);
    if (path[0] === 'adjacency' && path.length === 3) return 'neighbor';
    if (path[0] === 'connections' && path.length === 2) return 'edge';
    if (listAt >= 0 && listAt <= DEEPEST_LIST && path.length === listAt + 2)
      return VERTICES.test(String(path[listAt])) ? 'vertex' : 'edge';
    const isItem = typeof path.at(-1) === 'number';
    if (path[0] === 'elements' || path[0] === 'data')
      return isItem && path.length === 2 ? 'either' : undefined;
    return !hasLists && path.length === Number(/^\[\s*[[{]/.test(opening)) ? 'either' : undefined;
  };
  const enters = (path: JsonPath): boolean => {
    hasEdgeList ||=
      /^(edges|links|connections|adjacency)$/.test(String(path.at(-1))) &&
      path.length < DEEPEST_LIST;
    return roleOf(path) === undefined;
  };
  const take = (value: Json, path: JsonPath, line: number): void => {
    const role = roleOf(path);
    if (role === 'vertex') elements.addVertex(value, path.at(-1), line);
    else if (role === 'edge') elements.addEdge(value, line);
    else if (role === 'either') elements.addEither(value, line, path[0] === 'elements');
    else if (role === 'neighbor') elements.addNeighbor(Number(path[1]), value, line);
    else reading.directionIgnored ||= saysDirected(value, path);
  };
  await readJson(text, { enters, take });
  await elements.finish();
  if (builder.edges.length + builder.selfLoops > 0 || (hasEdgeList && builder.ids.size > 0)) return;
  throw new InputError(
    `This JSON holds no ties: a graph needs "nodes" and "links", "edges" or "elements". If it holds records, use ${option('format', 'json-rows')}.`,
  );
};

function namesList(key: string | number): boolean {
  return typeof key === 'string' && (VERTICES.test(key) || EDGES.test(key));
}

function saysDirected(value: Json, path: JsonPath): boolean {
  const key = path.at(-1);
  if (key === 'directed') return value === true;
  return key === 'type' && path[0] === 'options' && (value === 'directed' || value === 'mixed');
}

/** `{"a": ["b", "c"]}` or `{"a": {"b": {}, "c": {}}}`. */
function readNeighborMap(text: ByteStream, builder: NetworkBuilder): Promise<void> {
  builder.mirroring = 'optional';
  return readJson(text, {
    enters: (path) => path.length === 0,
    take(value, path, line) {
      const neighbors = isObject(value) ? Object.keys(value) : value;
      const isId = (id: Json): boolean => typeof id !== 'object' && textOf(id) !== '';
      if (!isId(path[0]) || !Array.isArray(neighbors) || !neighbors.every(isId))
        throw errorAt(line, 'this is no member with its neighbors, as the first entry is.');
      const vertex = builder.addVertex(textOf(path[0]));
      for (const neighbor of neighbors)
        builder.connect(vertex, builder.addVertex(textOf(neighbor)));
    },
  });
}
