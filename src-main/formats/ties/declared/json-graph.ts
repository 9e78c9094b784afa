/**
 * Node-link JSON (NetworkX, D3, graphology, vis.js, JSON Graph Format), Kumu's and Cytoscape's.
 * Where a value lies says whether it is a vertex or an edge, so each is taken as soon as it is complete.
 */
import { InputError } from '../../../../src-shared/errors';
import type { NetworkBuilder } from '../../graph/network-builder';
import { errorAt, FIRST_GRAPH_NOTE } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import type { ByteStream } from '../../bytes/byte-stream';
import { isObject, readJson, textOf, type Json, type JsonPath } from '../../records/json';
import { JsonElements } from './json-elements';

const VERTICES = /^(nodes|vertices|nodeDataArray)$/i;
const EDGES = /^(edges|links|relationships|linkDataArray|edge_index)$/i;
const DEEPEST_LIST = 3;
const STARTS_WITH_LIST = /^\s*\{\s*"[^"]*"\s*:\s*(\[\s*[^{[\s]|\{\s*(\}|"[^"]*"\s*:\s*\{))/;
const GRAPH_KEY =
  /"(nodes|vertices|edges|links|elements|connections|edge_index|graphs?|source|id)"\s*:/i;

export async function readJsonGraph(
  text: ByteStream,
  builder: NetworkBuilder,
  reading: Reading,
): Promise<void> {
  const start = (await text.peek(1 << 16)).toString();
  if (STARTS_WITH_LIST.test(start) && !GRAPH_KEY.test(start)) return readNeighborMap(text, builder);

  const elements = new JsonElements(builder, reading);
  await readJson(text, (value, path, line) => {
    const listAt = path.findIndex(namesList);
    if (path[0] === 'graphs' && Number(path[1]) > 0) {
      reading.notes.add(FIRST_GRAPH_NOTE);
    } else if (path[0] === 'adjacency' && path.length === 3) {
      builder.mirroring = 'optional';
      elements.addNeighbor(Number(path[1]), value, line);
    } else if (path[0] === 'connections' && path.length === 2) {
      elements.addEdge(value, line);
    } else if (listAt >= 0) {
      if (listAt > DEEPEST_LIST || path.length !== listAt + 2) return false;
      if (VERTICES.test(String(path[listAt]))) elements.addVertex(value, path[listAt + 1], line);
      else elements.addEdge(value, line);
    } else if (isInMixedList(path)) {
      return elements.addEither(value, line, path[0] === 'elements');
    } else {
      reading.directionIgnored ||= saysDirected(value, path);
      return false;
    }
    return true;
  });
  await elements.finish();
  if (builder.ids.size > 0) return;
  throw new InputError(
    'This JSON holds no graph: it needs "nodes" and "links", "edges" or "elements".',
  );
}

function namesList(key: string | number): boolean {
  return typeof key === 'string' && (VERTICES.test(key) || EDGES.test(key));
}

/** A line of JSON Lines, or an item of an array in which vertices and edges may both be. */
function isInMixedList(path: JsonPath): boolean {
  const depth = path[0] === 'elements' || path[0] === 'data' ? 1 : 0;
  return path.length === 0 || (path.length === depth + 1 && typeof path[depth] === 'number');
}

function saysDirected(value: Json, path: JsonPath): boolean {
  const key = path.at(-1);
  if (key === 'directed') return value === true;
  return key === 'type' && path[0] === 'options' && (value === 'directed' || value === 'mixed');
}

/** `{"a": ["b", "c"]}` or `{"a": {"b": {}, "c": {}}}`. */
function readNeighborMap(text: ByteStream, builder: NetworkBuilder): Promise<void> {
  builder.mirroring = 'optional';
  return readJson(text, (value, path, line) => {
    if (path.length !== 1) return false;
    const neighbors = isObject(value) ? Object.keys(value) : value;
    const isId = (id: Json): boolean => typeof id !== 'object' && textOf(id) !== '';
    if (!isId(path[0]) || !Array.isArray(neighbors) || !neighbors.every(isId)) {
      throw errorAt(
        line,
        'this is not a vertex with a list of its neighbors, as the first entry is.',
      );
    }
    const vertex = builder.addVertex(textOf(path[0]));
    for (const neighbor of neighbors) builder.connect(vertex, builder.addVertex(textOf(neighbor)));
    return true;
  });
}
