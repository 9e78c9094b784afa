import { withRoom } from '../../basics/grow';
import type { Slot } from '../../basics/id-table';
import type { NetworkBuilder } from '../../graph/network-builder';
import { PairList } from '../../basics/pair-list';
import { LIMITS, overLimit } from '../../basics/limits';
import { errorAt } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { isObject, textOf, type Json, type JsonObject } from '../../records/json';
import { allDistinct } from '../../basics/cells';
import { findEndColumns } from '../../table/column-names';

const ID_KEYS = ['id', 'key', 'Id', 'ID', '_id'];
/** Where tools keep a vertex's attributes apart from its id. */
const ATTRIBUTE_KEYS = ['attributes', 'metadata', 'properties'];
/** Two ends, and details such as a weight and a time. */
const LONGEST_EDGE = 5;
const LARGEST_INDEX = 0x7fffffff;

/**
 * Makes vertices and edges of JSON values. An edge's end that is a small number may be an id or a
 * place in the list of vertices, as in older D3 and NetworkX files; only the whole file tells which.
 */
export class JsonElements {
  private readonly numbered = new PairList();
  private highestEnd = -1;
  /** By place in the list of vertices. */
  private slots = new Int32Array(64);
  private vertexCount = 0;
  /** Every vertex so far has its place as its id, so that a number means the same either way. */
  private idsArePlaces = true;
  private readonly withoutId = new Map<number, JsonObject>();
  /** The first two edges while they may be all the sources and all the targets; null once not. */
  private longRows: { value: Json[]; line: number }[] | null = [];
  private endKeys = ['source', 'target'];

  constructor(
    private readonly builder: NetworkBuilder,
    private readonly reading: Reading,
  ) {}

  /** `key` is the vertex's place in an array, or its id where the vertices are an object. */
  addVertex(value: Json, key: string | number | undefined, line: number): void {
    const fields = this.fieldsOf(isPair(value) ? value[1] : value);
    const idKey = ID_KEYS.find((name) => name in fields);
    const ownId = isObject(value) ? idKey && fields[idKey] : isPair(value) ? value[0] : value;
    const id = textOf(typeof key === 'string' && !idKey ? key : ownId);
    const place = this.vertexCount++;
    this.slots = withRoom(this.slots, this.vertexCount);
    this.idsArePlaces &&= id === String(place);
    if (id !== '') {
      this.describe((this.slots[place] = this.builder.addVertex(id)), fields, idKey);
    } else if (idKey !== undefined || !isObject(value)) {
      throw errorAt(line, 'this member has no id.');
    } else if (this.withoutId.set(place, fields).size > LIMITS.verticesWithoutId) {
      throw overLimit('The file', LIMITS.verticesWithoutId, 'members without an id');
    }
  }

  addEdge(value: Json, line: number): void {
    const isLong =
      Array.isArray(value) && value.length > 3 && value.every((end) => typeof end !== 'object');
    if (isLong && this.longRows && this.longRows.length < 2) {
      this.longRows.push({ value, line });
      return;
    }
    this.releaseLongRows();
    this.addOneEdge(value, line);
  }

  private releaseLongRows(): void {
    for (const { value, line } of this.longRows ?? []) this.addOneEdge(value, line);
    this.longRows = null;
  }

  private addOneEdge(value: Json, line: number): void {
    if (Array.isArray(value) && value.length > LONGEST_EDGE) {
      throw errorAt(
        line,
        `this array of ${value.length} items is no tie. If it is a row of a matrix, save that as CSV.`,
      );
    }
    const fields = this.fieldsOf(value);
    const ends = Array.isArray(value) ? value : this.endsOf(fields);
    if (!ends || ends.length < 2) throw errorAt(line, 'this tie needs a source and a target.');
    const details = isObject(fields.attributes) ? fields.attributes : fields;
    this.reading.weightsIgnored ||= (details.weight ?? details.value ?? ends.at(2)) !== undefined;
    this.connect(idIn(ends[0]), idIn(ends[1]), line);
  }

  /** A value that is neither a vertex nor an edge is passed over. */
  addEither(value: Json, line: number, isElement: boolean): void {
    const fields = this.fieldsOf(value);
    const group = isObject(value) ? value.group : undefined;
    const isEdge = Array.isArray(value)
      ? value.length > 0
      : group === 'edges' || (group !== 'nodes' && this.endsOf(fields) !== undefined);
    if (isEdge) this.addEdge(value, line);
    else if (ID_KEYS.some((key) => key in fields)) this.addVertex(value, undefined, line);
    else if (isElement && 'label' in fields) this.addVertex(value, undefined, line);
    else if (this.endKeys.some((key) => key in fields)) this.addEdge(value, line);
  }

  /** NetworkX's adjacency form lists the neighbors of each vertex in the order of the vertices. */
  addNeighbor(place: number, neighbor: Json, line: number): void {
    const id = textOf(idIn(neighbor));
    if (!(place < this.vertexCount) || this.withoutId.has(place) || id === '') {
      throw errorAt(line, '"adjacency" must follow "nodes", and give an id for each neighbor.');
    }
    this.builder.mirroring = 'optional';
    this.builder.connect(this.slots[place], this.builder.addVertex(id));
  }

  async finish(): Promise<void> {
    const [sources, targets] = (this.longRows ?? []).map(({ value }) => value);
    if (this.longRows?.length === 2 && sources.length === targets.length) {
      const { line } = this.longRows[0];
      sources.forEach((source, at) => this.connect(source, targets[at], line));
    } else {
      this.releaseLongRows();
    }
    const { builder, numbered, slots } = this;
    const isUndeclared = (end: number): boolean => !builder.ids.hasNumber(end);
    const byPlace =
      this.highestEnd < this.vertexCount && numbered.chunks.some((ends) => ends.some(isUndeclared));
    if (byPlace && this.withoutId.size === 0) {
      this.reading.notes.add(
        'The ends of the ties were read as places in the list of members, from 0.',
      );
    }
    this.nameVerticesWithoutId();
    const slotOf = (end: number): Slot => (byPlace ? slots[end] : builder.ids.slotOfNumber(end));
    for (const ends of numbered.chunks) {
      await this.reading.progress.step();
      for (let at = 0; at < ends.length; at += 2)
        builder.connect(slotOf(ends[at]), slotOf(ends[at + 1]));
    }
  }

  private connect(source: Json | undefined, target: Json | undefined, line: number): void {
    if (isIndex(source) && isIndex(target)) {
      const higher = Math.max(source, target);
      this.highestEnd = Math.max(this.highestEnd, higher);
      if (!this.idsArePlaces || higher >= this.vertexCount) {
        this.numbered.push(source, target);
        return;
      }
    }
    const [a, b] = [textOf(source), textOf(target)];
    if (a === '' || b === '') this.reading.skip(line, `no ${a === '' ? 'source' : 'target'}`);
    else this.builder.addEdge(a, b);
  }

  /** They go by name if that tells them apart or edges use it, and else by place. */
  private nameVerticesWithoutId(): void {
    const vertices = [...this.withoutId];
    const names = vertices.map(([, fields]) => textOf(fields.name ?? fields.label));
    const byName = !names.includes('') && (allDistinct(names) || this.numbered.length === 0);
    vertices.forEach(([place, fields], index) => {
      this.slots[place] = this.builder.addVertex(byName ? names[index] : String(place));
      this.describe(this.slots[place], fields, undefined);
    });
  }

  private describe(slot: Slot, fields: JsonObject, idKey: string | undefined): void {
    for (const [key, value] of Object.entries(fields)) {
      if (ATTRIBUTE_KEYS.includes(key) && isObject(value)) this.describe(slot, value, undefined);
      else if (key !== idKey) this.builder.attributes.set(slot, key, textOf(value));
    }
  }

  /** Cytoscape wraps all that matters in `data`. */
  private fieldsOf(value: Json): JsonObject {
    if (!isObject(value)) return {};
    const { data } = value;
    if (!isObject(data) || [...ID_KEYS, ...this.endKeys].some((key) => key in value)) return value;
    this.reading.detected.format = this.reading.options.format ?? 'cytoscape-json';
    return data;
  }

  private endsOf(fields: JsonObject): (Json | undefined)[] | undefined {
    if (!this.endKeys.every((key) => key in fields)) {
      const keys = Object.keys(fields);
      const found = findEndColumns(keys);
      if (!found) return undefined;
      this.endKeys = found.map((at) => keys[at]);
    }
    return this.endKeys.map((key) => fields[key]);
  }
}

/** After a simulation, D3 has put the vertices themselves in place of their ids. */
function idIn(end: Json | undefined): Json | undefined {
  return isObject(end) ? (end.id ?? end.key ?? end.index ?? end.name) : end;
}

function isIndex(end: Json | undefined): end is number {
  return typeof end === 'number' && Number.isInteger(end) && end >= 0 && end <= LARGEST_INDEX;
}

/** `[id, attributes]`, as Python's `list(G.nodes(data=True))` gives. */
function isPair(value: Json): value is [Json, JsonObject] {
  return Array.isArray(value) && value.length === 2 && isObject(value[1]);
}
