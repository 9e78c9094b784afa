import { formatNumber } from '../../../src-shared/amounts';
import type { Figure } from '../../../src-shared/headline';
import type { Objective } from '../../../src-shared/objective';
import { escapeMarkup } from './markup';
import { readableRow, titlesOf, type MemberTable } from './member-table';
import { curveSvg, type Curve } from './report-chart';
import { REPORT_STYLE } from './report-style';

export type Fact = readonly [name: string, value: string | number];

export interface Question {
  readonly title: string;
  /** In paragraphs. */
  readonly answer: readonly string[];
  /** The top of the list. */
  readonly names?: readonly string[];
}

/** The first page is for a manager. The list follows it, and then what is needed to check it. */
export interface Report {
  readonly title: string;
  readonly date: string;
  readonly figures: readonly Figure[];
  /** Follows the figures. */
  readonly sentence: string;
  readonly notes: readonly string[];
  readonly questions: readonly Question[];
  readonly curve: Curve;
  /** Who is a follower, and what the gain counts. */
  readonly glossary: Objective['glossary'];
  readonly anchors: MemberTable;
  /** By title. One without facts is left out. */
  readonly details: Readonly<Record<string, readonly Fact[]>>;
}

/** One file that loads nothing and runs nothing, for a reader without the app. */
export function* writeReport(report: Report): Generator<string> {
  const title = escapeMarkup(report.title);
  yield `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${REPORT_STYLE}</style>
</head>
<body>
<main>
<header><span class="brand">Holdfast report</span><time>${escapeMarkup(report.date)}</time></header>
<h1>${title}</h1>
<dl class="figures">${report.figures.map(figure).join('\n')}</dl>
<p class="result">${escapeMarkup(report.sentence)}</p>
${report.notes.map((note) => `<p class="notes">${escapeMarkup(note)}</p>`).join('\n')}
<div class="questions">${report.questions.map(question).join('\n')}</div>
${curveSvg(report.curve)}
<p class="terms">${termsOf(report)}</p>
<section class="list"><h2>The list, in the order to ask</h2>
`;
  yield* anchorTable(report.anchors);
  const details = Object.entries(report.details).filter(([, facts]) => facts.length > 0);
  yield `</section>\n<div class="details">${details.map(factList).join('\n')}</div>\n</main>\n</body>\n</html>\n`;
}

function figure({ title, value, unit, note }: Figure): string {
  const below = note === null ? '' : `<small>${escapeMarkup(note)}</small>`;
  return `<div><dt>${escapeMarkup(title)}</dt><dd><b>${escapeMarkup(value)}</b> ${escapeMarkup(unit)}${below}</dd></div>`;
}

function question({ title, answer, names = [] }: Question): string {
  const paragraphs = answer.map((text) => `<p>${escapeMarkup(text)}</p>`).join('');
  const items = names.map((name) => `<li>${escapeMarkup(name)}</li>`).join('');
  return `<section><h2>${escapeMarkup(title)}</h2>${paragraphs}${items && `<ol>${items}</ol>`}</section>`;
}

function termsOf({ glossary }: Report): string {
  const counting = glossary.map(([before, term, meaning]) => `${before} <b>${term}</b> ${meaning}`);
  return `An <b>anchor</b> is a member whom we ask to stay. <b>Coreness</b> says how firmly a member is
held: at coreness 3, they belong to a group in which everyone has 3 ties to the others. ${counting.join('\n')}`;
}

function factList([title, facts]: [string, readonly Fact[]]): string {
  const items = facts.map(
    ([name, value]) => `<div><dt>${escapeMarkup(name)}</dt><dd>${shown(value)}</dd></div>`,
  );
  return `<section><h2>${title}</h2><dl>${items.join('\n')}</dl></section>`;
}

/** Ids and names of up to so many characters are not broken. */
const ON_ONE_LINE = 28;

/** Without its empty columns. */
function* anchorTable(table: MemberTable): Generator<string> {
  const rows = table.rows.map((row) => readableRow(table, row));
  const styleOf = (at: number): string => {
    if (typeof table.rows[0]?.fields[table.layout[at]] === 'number') return 'number';
    const isName = table.layout[at] === 'id' || table.layout[at] === 'label';
    return isName && rows.every((row) => String(row[at]).length <= ON_ONE_LINE) ? 'whole' : '';
  };
  const columns = titlesOf(table)
    .map((title, at) => ({ title, at, style: styleOf(at) }))
    .filter(({ at }) => rows.some((row) => row[at] !== null && row[at] !== ''));
  yield '<table>\n<thead><tr>';
  for (const { title, style } of columns) yield `<th class="${style}">${escapeMarkup(title)}</th>`;
  yield '</tr></thead>\n<tbody>\n';
  for (const row of rows) {
    const cells = columns.map(({ at, style }) => `<td class="${style}">${shown(row[at])}</td>`);
    yield `<tr>${cells.join('')}</tr>\n`;
  }
  yield '</tbody>\n</table>\n';
}

function shown(value: string | number | null): string {
  return typeof value === 'number' ? formatNumber(value) : escapeMarkup(value ?? '');
}
