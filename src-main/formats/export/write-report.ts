import { formatNumber } from '../../../src-shared/amounts';
import type { Objective } from '../../../src-shared/objective';
import { escapeMarkup } from './markup';
import { flatRow, titlesOf, type MemberTable } from './member-table';
import { curveSvg, type Curve } from './report-chart';
import { REPORT_STYLE } from './report-style';

export type Fact = readonly [name: string, value: string | number];

export interface Question {
  readonly title: string;
  /** In paragraphs. */
  readonly answer: readonly string[];
}

/** The first page answers a manager's questions. The rest is for whoever checks them. */
export interface Report {
  readonly title: string;
  /** The result in a sentence. */
  readonly result: string;
  /** Who is a follower, and what the gain counts. */
  readonly glossary: Objective['glossary'];
  readonly notes: readonly string[];
  readonly figures: readonly Fact[];
  /** With the top of the list. */
  readonly whom: Question & { readonly names: readonly string[] };
  readonly questions: readonly Question[];
  readonly graph: readonly Fact[];
  /** How the graph was made of its file. Empty if nothing was chosen. */
  readonly recipe: readonly Fact[];
  readonly settings: readonly Fact[];
  readonly curve: Curve;
  readonly anchors: MemberTable;
}

function termsOf({ glossary }: Report): string {
  const counting = glossary.map(([before, term, meaning]) => `${before} <b>${term}</b> ${meaning}`);
  return `A member's <b>coreness</b> is the largest k for which they belong to a group in which
everyone has at least k contacts inside the group. An <b>anchor</b> is a member who is recruited to
stay, whatever the others do. ${counting.join('\n')} The
<b>expected gain</b> is its mean over simulated campaigns in which some say no and some ties go. Two
anchors are <b>partners</b> if some follower needs both. An anchor's <b>gain lost</b> is what the list
would lose without it.`;
}

/** One page that loads nothing and runs nothing, for a reader without the app. */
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
<p class="brand">Holdfast report</p>
<h1>${title}</h1>
<p class="result">${escapeMarkup(report.result)}</p>
${report.notes.map((note) => `<p class="notes">${escapeMarkup(note)}</p>`).join('\n')}
${factList('figures', report.figures)}
<div class="questions">
<section>${question(report.whom)}<ol>${report.whom.names.map((name) => `<li>${escapeMarkup(name)}</li>`).join('')}</ol></section>
<div>${report.questions.map((one) => `<section>${question(one)}</section>`).join('\n')}</div>
</div>
${curveSvg(report.curve)}
<div class="facts details">
<section><h2>Graph</h2>${factList('', report.graph)}</section>
<section><h2>Settings</h2>${factList('', report.settings)}</section>
${report.recipe.length > 0 ? `<section><h2>Recipe</h2>${factList('', report.recipe)}</section>` : ''}
</div>
<section class="wide"><h2>Anchors, in the order to recruit them</h2>
`;
  yield* anchorTable(report.anchors);
  yield `</section>\n</main>\n<footer class="wide">${termsOf(report)}</footer>\n</body>\n</html>\n`;
}

function question({ title, answer }: Question): string {
  return `<h2>${escapeMarkup(title)}</h2>${answer.map((text) => `<p>${escapeMarkup(text)}</p>`).join('')}`;
}

function factList(className: string, facts: readonly Fact[]): string {
  const items = facts.map(
    ([name, value]) => `<div><dt>${escapeMarkup(name)}</dt><dd>${shown(value)}</dd></div>`,
  );
  return `<dl class="${className}">${items.join('\n')}</dl>`;
}

function* anchorTable(table: MemberTable): Generator<string> {
  const rows = table.rows.map((row) => flatRow(table, row));
  const columns = titlesOf(table)
    .map((title, at) => ({ title, at, align: typeof rows[0]?.[at] === 'number' ? 'number' : '' }))
    .filter(({ at }) => rows.some((row) => row[at] !== null && row[at] !== ''));
  yield '<div class="list"><table>\n<thead><tr>';
  for (const { title, align } of columns) yield `<th class="${align}">${escapeMarkup(title)}</th>`;
  yield '</tr></thead>\n<tbody>\n';
  for (const row of rows) {
    const cells = columns.map(({ at, align }) => `<td class="${align}">${shown(row[at])}</td>`);
    yield `<tr>${cells.join('')}</tr>\n`;
  }
  yield '</tbody>\n</table></div>\n';
}

function shown(value: string | number | null): string {
  return typeof value === 'number' ? formatNumber(value) : escapeMarkup(value ?? '');
}
