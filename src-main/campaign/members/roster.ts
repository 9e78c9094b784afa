import type { Vertex } from '../../../src-shared/graph';
import type { MatchOptions } from '../../../src-shared/imports';
import {
  distinctIdsOf,
  findVertex,
  idOf,
  type Members,
  type VertexColumn,
  type VertexIds,
} from '../../../src-shared/network';
import { identityOf } from '../../formats/basics/alike';
import { looksRounded, roundingOf } from '../../formats/basics/rounding';
import { likelyLabel } from '../../formats/graph/attributes';
import { namesContact } from './key-columns';
import { TextIndex } from './text-index';

/** What the ids have in common that --merge-alike takes for one member's. */
export function caselessIdentityOf(text: string): string {
  return identityOf(text).toLowerCase();
}

/** All that the members of a graph go by. Each index is made when it is first needed. */
export class Roster {
  readonly ids: VertexIds;
  /** Where a file numbers its vertices, this holds their real ids. */
  readonly fileLabel: VertexColumn | undefined;
  /** The file's, and then the one that is shown. */
  readonly labels: VertexColumn[];
  /** Mail addresses, handles and phone numbers. */
  readonly contacts: VertexColumn[];
  private labelIndexes: TextIndex[] | undefined;
  private likenessIndexes: TextIndex[] | undefined;

  constructor({ ids, fileColumns, table, labelColumn }: Members) {
    const inFile = likelyLabel(fileColumns);
    const shown = [...table, ...fileColumns].find(({ name }) => name === labelColumn);
    this.ids = ids;
    this.fileLabel = fileColumns.find(({ name }) => name === inFile);
    this.labels = [...new Set([this.fileLabel, shown])].filter((column) => column !== undefined);
    this.contacts = [...fileColumns, ...table].filter(({ name }) => namesContact(name));
  }

  knows(text: string, options: MatchOptions): boolean {
    const { matchBy } = options;
    if (matchBy !== 'label' && this.byId(text) !== undefined) return true;
    if (matchBy !== 'id' && this.indexesOfLabels().some((index) => index.has(text))) return true;
    return this.spelledOtherwise(text, options).length > 0;
  }

  /** Those whom an import would have merged with the text. */
  spelledOtherwise(text: string, { matchBy, mergeAlike, keepAlike }: MatchOptions): Vertex[] {
    if (keepAlike) return [];
    const alike = this.lookingLike(text);
    const isSame = (own: string): boolean => identityOf(own) === identityOf(text);
    const isMeant = (vertex: Vertex): boolean =>
      (matchBy !== 'label' && isSame(this.idOf(vertex))) ||
      (matchBy !== 'id' && this.labels.some(({ cells }) => isSame(cells.at(vertex))));
    return mergeAlike ? alike : alike.filter(isMeant);
  }

  byId(text: string): Vertex | undefined {
    return findVertex(this.ids, text);
  }

  byFileLabel(text: string): Vertex[] {
    return this.fileLabel ? this.indexesOfLabels()[0].find(text) : [];
  }

  byLabel(text: string): Vertex[] {
    return findInFirst(this.indexesOfLabels(), text) ?? [];
  }

  /** Those whose id, or else whose label, looks like the text. */
  lookingLike(text: string): Vertex[] {
    const likeness = caselessIdentityOf(text);
    // A number is like nothing but itself, and which members numbers mean is settled apart.
    if (likeness === text && /^\d+$/.test(text)) return [];
    const exact = this.byId(likeness);
    const found = findInFirst(this.indexesOfLikenesses(), likeness);
    return found ?? (exact === undefined ? [] : [exact]);
  }

  /** Those whose ids a spreadsheet could have turned into the entry. */
  roundedTo(entry: string): Vertex[] {
    return looksRounded(entry) ? this.numberedWithin(roundingOf(entry), entry) : [];
  }

  /** The ids of digits alone come first, and ascend by value. */
  numberedWithin(distance: number, entry: string): Vertex[] {
    const value = Number(entry.replace(',', '.'));
    const valueOf = (vertex: Vertex): number => {
      const id = vertex < this.ids.length ? this.idOf(vertex) : '';
      return /^\d+$/.test(id) ? Number(id) : NaN;
    };
    let [low, high] = [0, this.ids.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (valueOf(middle) < value - distance) low = middle + 1;
      else high = middle;
    }
    const vertices: Vertex[] = [];
    for (let vertex = low; valueOf(vertex) <= value + distance; vertex++) vertices.push(vertex);
    return vertices;
  }

  idOf(vertex: Vertex): string {
    return idOf(this.ids, vertex);
  }

  /** Each once, in the order given. */
  idsOf(vertices: readonly Vertex[]): string[] {
    return distinctIdsOf(this.ids, vertices);
  }

  private indexesOfLikenesses(): TextIndex[] {
    const { ids, labels } = this;
    return (this.likenessIndexes ??= [
      ...(ids instanceof Float64Array ? [] : [ids]),
      ...labels.map(({ cells }) => cells),
    ].map((cells) => new TextIndex(cells, caselessIdentityOf)));
  }

  private indexesOfLabels(): TextIndex[] {
    return (this.labelIndexes ??= this.labels.map(({ cells }) => new TextIndex(cells)));
  }
}

function findInFirst(indexes: readonly TextIndex[], text: string): Vertex[] | undefined {
  return indexes.find((index) => index.has(text))?.find(text);
}
