/** Filters on members, and lists of members, in the same words everywhere. */
import { countOf } from './amounts';
import type { Filter, FilterOperator, IdPart, ListPart } from './api/list-part';

export const OPERATOR_TITLES: Record<FilterOperator, string> = {
  is: 'is',
  'is-not': 'is not',
  contains: 'contains',
  'at-least': 'is at least',
  'at-most': 'is at most',
  above: 'is above',
  below: 'is below',
  between: 'is between',
};

/** What every member has without a table. The coreness is that without anchors. */
export const NETWORK_COLUMNS = ['coreness', 'degree'] as const;

export function isNetworkColumn(name: string): name is (typeof NETWORK_COLUMNS)[number] {
  return NETWORK_COLUMNS.some((own) => own === name);
}

export function describeFilter({ column, ofNetwork, operator, value, upTo }: Filter): string {
  const shown = (text: string): string => (ofNetwork ? text : `“${text}”`);
  const upper = operator === 'between' ? ` and ${shown(upTo ?? '')}` : '';
  return `${column} ${OPERATOR_TITLES[operator]} ${shown(value)}${upper}`;
}

export function describePart(part: ListPart): string {
  return part.kind === 'ids'
    ? `${part.source} · ${countOf(part.ids.length, 'member')}`
    : describeFilter(part);
}

/** Enough of a list to put it in words. A whole list will do for one. */
export type ListOutline = readonly (
  Filter | { kind: 'ids'; source: string; ids: { length: number } }
)[];

export function outlineOf(parts: readonly ListPart[]): ListOutline {
  return parts.map((part) =>
    part.kind === 'ids'
      ? { kind: 'ids', source: part.source, ids: { length: part.ids.length } }
      : part,
  );
}

/** `those whose coreness is at most 6 and 12 members (Pasted)`. Null for a list that is not in use. */
export function describeList(parts: ListOutline): string | null {
  const inWords = (part: ListOutline[number]): string =>
    part.kind === 'ids'
      ? `${countOf(part.ids.length, 'member')} (${part.source})`
      : `those whose ${describeFilter(part)}`;
  return parts.map(inWords).join(' and ') || null;
}

/** An entry of the do-not-contact list. It counts those whom no graph has yet as well. */
export function describeOptOut(part: ListPart): string {
  if (part.kind === 'filter') return describeFilter(part);
  return `${part.source} · ${countOf(part.ids.length + (part.absent?.length ?? 0), 'person', 'people')}`;
}

/** For a keep list. It has no part if there are no ids. */
export function carriedPart(source: string, ids: string[]): ListPart[] {
  return ids.length > 0 ? [{ kind: 'ids', source, ids, isCarried: true }] : [];
}

/** Whether `part` is the same filter, or a list from the same source that names everyone in `other`. */
export function covers(part: ListPart, other: ListPart): boolean {
  if (part.kind === 'filter')
    return other.kind === 'filter' && describeFilter(part) === describeFilter(other);
  if (other.kind === 'filter' || part.source !== other.source) return false;
  const textsOf = ({ ids, absent = [], aliases = [], digests = [] }: IdPart): string[] =>
    [ids, absent, aliases, digests].flat();
  const named = new Set(textsOf(part));
  return textsOf(other).every((text) => named.has(text));
}
