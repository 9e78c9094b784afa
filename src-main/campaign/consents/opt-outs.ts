/** Whom a list or a filter of opt-outs bars, among the members of one graph. */
import type { Filter, IdPart, ListPart } from '../../../src-shared/api';
import { InputError } from '../../../src-shared/errors';
import { describeFilter } from '../../../src-shared/filters';
import type { Vertex } from '../../../src-shared/graph';
import { placesOf } from '../../../src-shared/lists';
import { columnLike, type Members } from '../../../src-shared/network';
import { isMissing, type DecimalMark } from '../../../src-shared/numbers';
import { option } from '../../../src-shared/options/mentions';
import { quote, quoteAll } from '../../formats/basics/messages';
import {
  cellsThatPass,
  examplesOf,
  isPlainText,
  refuseForeignKind,
  unclearCells,
} from '../members/cell-filter';
import { digestOf, nearMatchesIn, refuseRounded, whoMayBeMeant } from '../members/opt-outs';
import { Roster } from '../members/roster';
import { rowsIn } from '../members/spare-cells';
import { naming } from '../problem/plan-lists';

export interface Exclusion {
  vertices: Vertex[];
  notes: string[];
}

/** What a filter finds in its column. */
interface Fit {
  /** Each member's. */
  cells: string[];
  /** Each filled cell once, those of the spare rows included. */
  filled: string[];
  unclear: string[];
  members: Vertex[];
  /** The ids in the rows that fit, and that joined no member. */
  strangers: string[];
}

const ALLOW_UNMATCHED = `If that is right, use ${option('allowUnmatched')}.`;

export class OptOuts {
  private readonly roster: Roster;

  constructor(
    private readonly members: Members,
    private readonly decimalMark: DecimalMark | null = null,
  ) {
    this.roster = new Roster(members);
  }

  barredBy(part: ListPart): Exclusion {
    return part.kind === 'ids' ? this.barredByList(part) : this.barredByFilter(part);
  }

  /** A new exclusion that matches nobody at all more likely has other ids or words than the graph. */
  refuseUnmatched(part: ListPart): void {
    if (part.kind === 'ids') {
      const { source, ids, absent = [] } = part;
      if (ids.length > 0 || absent.length === 0) return;
      throw new InputError(
        `${source} matches nobody: it has ${quoteAll(absent.slice(0, 3))}, and the graph's ids are like ${quote(this.roster.idOf(0))}. ${ALLOW_UNMATCHED}`,
      );
    }
    const fit = this.fitOf(part);
    if (!fit || fit.filled.length === 0 || fit.members.length + fit.strangers.length > 0) return;
    // That nobody has said yes, or is above a bound, is no sign of a slip.
    if (!['is', 'contains'].includes(part.operator) || !isPlainText(part.value)) return;
    throw new InputError(
      `The filter ${describeFilter(part)} matches nobody: the column holds ${examplesOf(fit.filled)}. ${ALLOW_UNMATCHED}`,
    );
  }

  /** Takes these members' table for the newest word: only a filled cell that fails lets someone go. */
  remembering(part: ListPart): ListPart {
    const fit = part.kind === 'filter' && this.fitOf(part);
    if (!fit) return part;
    const fitting = new Set([...fit.members.map((v) => this.roster.idOf(v)), ...fit.strangers]);
    const isLetGo = (id: string): boolean => {
      const meant = fitting.has(id) ? [] : whoMayBeMeant(this.roster, id);
      return meant.length > 0 && meant.every((vertex) => !isMissing(fit.cells[vertex]));
    };
    const still = (part.remembered ?? []).filter((id) => !isLetGo(id));
    return { ...part, remembered: [...new Set([...still, ...fitting])] };
  }

  private barredByList({ source, ids, absent = [], aliases = [], digests }: IdPart): Exclusion {
    const { roster } = this;
    const vertices = [
      ...[...ids, ...absent].flatMap((id) => whoMayBeMeant(roster, id)),
      ...aliases.flatMap((alias) => whoMayBeMeant(roster, alias, 'label')),
      ...this.withDigests(new Set(digests)),
    ];
    if (vertices.length > 0 || digests) return { vertices, notes: [] };
    const why = ids.length + absent.length > 0 ? 'names no member of this graph' : 'is empty';
    return { vertices, notes: [`${source} ${why}, and excludes nobody.`] };
  }

  private withDigests(digests: ReadonlySet<string>): Vertex[] {
    const labels = this.roster.fileLabel?.cells;
    if (!labels || digests.size === 0) return [];
    return placesOf(labels.length, (v) => digests.has(digestOf(labels.at(v))));
  }

  private barredByFilter(filter: Filter): Exclusion {
    const { roster } = this;
    const fit = this.fitOf(filter);
    const { members = [], strangers = [], unclear = [], cells = [] } = fit ?? {};
    const ids = new Set(members.map((vertex) => roster.idOf(vertex)));
    const others = [...strangers, ...(filter.remembered ?? []).filter((id) => !ids.has(id))];
    // A member without a row may be one who has it under another spelling.
    const twins = cells.some(isMissing)
      ? [...ids].flatMap((id) => nearMatchesIn(roster.ids, id))
      : [];
    const vertices = [
      ...members,
      ...twins.filter((vertex) => isMissing(cells[vertex])),
      ...others.flatMap((id) => whoMayBeMeant(roster, id)),
    ];
    const what = `The filter ${describeFilter(filter)}`;
    const notes = [
      !fit && `${what} has no such column here. It excludes only those whom it fitted before.`,
      fit && vertices.length === 0 && `${what} fits no member, and excludes nobody.`,
      unclear.length > 0 &&
        `${what} also excludes those whose cell is neither yes nor no: ${examplesOf(unclear)}.`,
    ];
    return { vertices, notes: notes.filter((note) => typeof note === 'string') };
  }

  /** Null where the members have no such column. */
  private fitOf(filter: Filter): Fit | null {
    const stated = this.members.fileColumns.filter(({ isOfActivity }) => !isOfActivity);
    const column = columnLike(filter.column, [...stated, ...this.members.table]);
    if (!column) return null;
    const cells = Array.from({ length: column.cells.length }, (_, v) => column.cells.at(v));
    const spare = rowsIn(column.spare);
    const distinct = [...new Set([...cells, ...spare.map(([, cell]) => cell)])];
    return naming(filter, () => {
      refuseForeignKind(distinct, filter);
      const unclear = unclearCells(distinct, filter);
      const fitting = new Set([...cellsThatPass(distinct, filter, this.decimalMark), ...unclear]);
      const strangers = spare.filter(([, cell]) => fitting.has(cell)).map(([id]) => id);
      refuseRounded(strangers, this.roster);
      const members = placesOf(cells.length, (vertex) => fitting.has(cells[vertex]));
      const filled = distinct.filter((cell) => !isMissing(cell));
      return { cells, filled, unclear, members, strangers };
    });
  }
}
