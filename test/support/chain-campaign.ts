/** The files of a campaign whose every figure can be worked out by eye. */
import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { range } from 'es-toolkit';
import { chains } from './chains';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
/** Forty chains of three, whose ends are the best anchors, and eight of two, whose ends can replace them. */
const LONG = range(40).map((at) => `l${LETTERS[+(at >= 20)]}${LETTERS[at % 20]}`);
const SHORT = range(8).map((at) => `s${LETTERS[at]}`);
const TIES = chains(
  Object.fromEntries([...LONG.map((name) => [name, 3]), ...SHORT.map((name) => [name, 2])]),
);
export const ANCHORS = LONG.map((name) => `${name}3`);
const EVERYONE = [...new Set(TIES.slice(1).flatMap((tie) => tie.split(',')))];

export const followersOf = (anchors: readonly string[]) =>
  anchors.flatMap((anchor) => [1, 2].map((place) => anchor.replace(/3$/, String(place))));

export const FIRST_LOG = ['from,to,day', ...TIES.slice(1).map((tie) => `${tie},2026-03-31`)];

export const MEMBER_TABLE = [
  'id,region,name,email,fee',
  ...EVERYONE.map((id) => `${id},North,Dr ${id},${id}@example.org,10`),
];

/** A row on every day of April to June 2026, and one from each of these members. */
export function laterLog(stayers: readonly string[], more: readonly string[] = [], days = 91) {
  const dayAt = (at: number) => new Date(Date.UTC(2026, 3, 1 + at)).toISOString().slice(0, 10);
  return [
    'from,to,day',
    ...range(days).map((at) => `left,right,${dayAt(at)}`),
    ...stayers.map((id, at) => `${id},hub,${dayAt(at % days)}`),
    ...more,
  ].join('\n');
}

export function readCsv(path: string): Record<string, string>[] {
  return parse(readFileSync(path), { bom: true, columns: true });
}
