/** Whom the entries of one list or table mean: they go by id or by label, whichever fits. */
import { countOf } from '../../../src-shared/amounts';
import { InputError } from '../../../src-shared/errors';
import { unescapeFormula } from '../../../src-shared/formula-escape';
import type { Vertex } from '../../../src-shared/graph';
import type { MatchOptions } from '../../../src-shared/imports';
import type { VertexColumn } from '../../../src-shared/network';
import { option } from '../../../src-shared/options/mentions';
import { likenessOf } from '../../formats/basics/alike';
import { isNumber, shareOf } from '../../formats/basics/cells';
import { quote } from '../../formats/basics/messages';
import type { Reading } from '../../formats/basics/reading';
import type { Roster } from './roster';

export interface Entry {
  text: string;
  /** What stands beside it in a column of labels; empty if nothing does. */
  label: string;
}

type Key = NonNullable<MatchOptions['matchBy']>;

const SAY_WHICH = `Say which is meant, with ${option('matchBy', 'label')} or ${option('matchBy', 'id')}.`;
/** A few members may have taken a name that another has; more mean that the ids have moved. */
const MOST_MOVED = 0.05;
/** How many times as many entries one key must fit, where each fits some. */
const CLEAR_LEAD = 4;

export class Matcher {
  /** What a number, or a text that fits both ways, is taken for. */
  readonly key: Key;
  private readonly readsLabelColumn: boolean;
  private labelled = 0;
  /** Entries whose label is another member's, or nobody's, each with the member that its id names. */
  private readonly moved: [Entry, Vertex][] = [];
  private readonly renamed: [Entry, Vertex][] = [];

  /** The entries' labels are held against those in `witnesses`. */
  constructor(
    private readonly roster: Roster,
    sample: readonly Entry[],
    private readonly options: MatchOptions & { areIds?: boolean },
    private readonly witnesses: readonly VertexColumn[],
    private readonly reading: Reading,
  ) {
    const labelsFit = (): boolean =>
      shareOf(sample, ({ label }) => roster.byLabel(label).length > 0) > 0.5;
    this.readsLabelColumn = options.matchBy === 'label' && labelsFit();
    const isConfirmed =
      shareOf(sample, (entry) => this.agrees(entry, roster.byId(entry.text))) > 0.5;
    this.key = options.matchBy ?? (options.areIds || isConfirmed ? 'id' : this.likelierKey(sample));
  }

  /** The text by which an entry is looked up. */
  textOf({ text, label }: Entry): string {
    return this.readsLabelColumn && label !== '' ? unescapeFormula(label) : text;
  }

  /** Several, for a name that members share. */
  find(entry: Entry): Vertex[] {
    const { roster, key, options } = this;
    const text = this.textOf(entry);
    const mayBeEither = options.matchBy === undefined && !isNumber(text);
    const byLabel = (): Vertex[] => (key === 'label' || mayBeEither ? roster.byLabel(text) : []);
    const vertex = key === 'id' || mayBeEither ? roster.byId(text) : undefined;
    if (vertex !== undefined && (key === 'id' || byLabel().length === 0)) {
      this.witness(entry, vertex);
      return [vertex];
    }
    const named = byLabel();
    return named.length > 0 ? named : roster.spelledOtherwise(text, options);
  }

  /** Once all entries have been looked up: refuses ids that their own labels contradict. */
  checkLabels({ mayDiffer }: { mayDiffer: boolean }): void {
    const { moved, renamed, reading } = this;
    const describe = (cases: [Entry, Vertex][]): string => {
      const [[{ text, label }, vertex]] = cases;
      const own = this.witnesses.at(-1)?.cells.at(vertex) ?? '';
      return `The id ${quote(text)} has the label ${quote(label)} here, and ${quote(own)} in the graph${cases.length > 1 ? `, as one of ${countOf(cases.length, 'such id')}` : ''}.`;
    };
    if (moved.length > MOST_MOVED * this.labelled) {
      throw new InputError(
        `${describe(moved)} The members seem to have been renumbered. ${SAY_WHICH}`,
      );
    }
    const doubtful = mayDiffer ? moved : [...moved, ...renamed];
    if (doubtful.length > 0) {
      reading.notes.add(
        `${describe(doubtful)} The ids were used. If they have changed, use ${option('matchBy', 'label')}.`,
      );
    }
  }

  private agrees({ label }: Entry, vertex: Vertex | undefined): boolean {
    if (label === '' || vertex === undefined) return false;
    const spellings = [label, unescapeFormula(label)].map(likenessOf);
    return this.witnesses.some(({ cells }) => spellings.includes(likenessOf(cells.at(vertex))));
  }

  private witness(entry: Entry, vertex: Vertex): void {
    const isWitnessed = this.witnesses.some(({ cells }) => cells.at(vertex) !== '');
    if (entry.label === '' || !isWitnessed || this.options.matchBy) return;
    this.labelled++;
    if (this.agrees(entry, vertex)) return;
    const bearers = this.roster.byLabel(unescapeFormula(entry.label));
    const isTaken = bearers.some((other) => this.agrees(entry, other));
    (isTaken ? this.moved : this.renamed).push([entry, vertex]);
  }

  private likelierKey(sample: readonly Entry[]): Key {
    const { roster } = this;
    if (roster.labels.length === 0) return 'id';
    const texts = sample.map(({ text }) => text);
    const isId = (text: string): boolean => roster.byId(text) !== undefined;
    if (!texts.some(isId)) return 'label';
    const isLabel = (text: string): boolean => roster.byFileLabel(text).length > 0;
    const contested = texts.find(
      (text) =>
        isId(text) && isLabel(text) && !roster.byFileLabel(text).includes(roster.byId(text) ?? -1),
    );
    // Words can be taken one by one, each for what it fits.
    const telling = contested === undefined ? texts.filter(isNumber) : texts;
    const onlyIds = telling.filter((text) => isId(text) && !isLabel(text)).length;
    const onlyLabels = telling.filter((text) => isLabel(text) && !isId(text)).length;
    if (contested === undefined && onlyLabels === 0) return 'id';

    const finding =
      contested === undefined
        ? 'Some entries are ids in the graph, and some are labels.'
        : `${quote(contested)} is the id of one member and the label of another.`;
    if (Math.max(onlyIds, onlyLabels) <= CLEAR_LEAD * Math.min(onlyIds, onlyLabels)) {
      throw new InputError(`${finding} ${SAY_WHICH}`);
    }
    const [key, other]: Key[] = onlyIds > onlyLabels ? ['id', 'label'] : ['label', 'id'];
    this.reading.notes.add(
      `${finding} More entries fit as ${key}s, and all were taken so. If that is wrong, use ${option('matchBy', other)}.`,
    );
    return key;
  }
}
