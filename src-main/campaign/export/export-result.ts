import { difference } from 'es-toolkit';
import { countOf, formatNumber, someOf } from '../../../src-shared/amounts';
import type { Stance } from '../../../src-shared/api';
import { InputError } from '../../../src-shared/errors';
import { formatCost, formatGain } from '../../../src-shared/money';
import { assumesLeaving } from '../../../src-shared/plan';
import type { Solution } from '../../../src-shared/solution';
import { betterStart, leadingGainAt } from '../../../src-shared/yardsticks';
import { toSolution } from '../../engine/cores/scoring';
import type { MemberTable } from '../../formats/export/member-table';
import { writeGexf, writeGraphml } from '../../formats/export/write-graph';
import { writeReport } from '../../formats/export/write-report';
import { replaceFile } from '../../replace-file';
import { keepingOf } from '../insights/kept';
import { expectationUnderPlan } from '../insights/risk';
import { greedyListOf } from '../insights/yardsticks';
import type { Machine } from '../problem/machine';
import { callListTable } from './call-list';
import { withColumns } from './chosen-columns';
import { resolveTarget, type ExportTarget } from './export-target';
import { followerTable } from './member-tables';
import { renderMembers, type Rendering } from './render-members';
import { reportOf } from './report';
import { resultsTable } from './results-table';
import { roleGraph } from './role-graph';
import type { ExportSubject } from './subject';
import { totalsOf } from './totals';

export interface ExportRequest extends ExportTarget {
  /** Exports only the first so many anchors. */
  size?: number;
  /** A CSV's cells are written as they are, even those that a spreadsheet would run. */
  verbatim?: boolean;
  /** Of the member table. Without them the content has its usual ones. */
  columns?: readonly string[];
}

type Wanted = Omit<ExportRequest, 'path'> & ReturnType<typeof resolveTarget>;

/** Writes the list in the format that the file's extension names. Returns what the user should know of the file, in whole sentences. */
export async function exportResult(
  subject: ExportSubject,
  request: ExportRequest,
  machine: Machine,
  signal?: AbortSignal,
): Promise<string[]> {
  const wanted = { ...request, ...resolveTarget(request) };
  const { content, notes } = await renderResult(subject, wanted, machine);
  await replaceFile(request.path, content, signal);
  return notes;
}

/** Scores the list afresh, without those whom a campaign holds out. */
export async function renderResult(
  subject: ExportSubject,
  request: Wanted,
  machine: Machine,
): Promise<Required<Rendering>> {
  const { length } = subject.anchors;
  const { size = length } = request;
  if (size > length) {
    throw new InputError(`Cannot export the first ${size} anchors: the list has only ${length}.`);
  }
  const heldOut = subject.anchors
    .slice(0, size)
    .filter((v) => subject.answers?.get(v) === 'held out');
  if (heldOut.length > 0) {
    const anchors = difference(subject.anchors.slice(0, size), heldOut);
    const rest = await measured({ ...subject, anchors, expectation: null }, machine);
    const { content, notes } = await renderResult(rest, { ...request, size: undefined }, machine);
    const leftOut = `The list leaves out ${countOf(heldOut.length, 'member')} whom a campaign holds out.`;
    return { content, notes: [leftOut, ...notes] };
  }
  const anchors = subject.anchors.slice(0, size);
  const solution = { ...toSolution(subject, anchors), expectation: subject.expectation };
  const { content, notes = [] } = await render(subject, solution, request, machine);
  const isPrefix = size < length && !subject.outreach;
  return {
    content,
    notes: [...notes, ...(isPrefix ? await prefixNotes(subject, solution, machine) : [])],
  };
}

async function render(
  subject: ExportSubject,
  solution: Solution,
  request: Wanted,
  machine: Machine,
): Promise<Rendering> {
  const { content, extension, verbatim = false } = request;
  const network = withColumns(subject, content, request.columns);
  const shown = { ...subject, network };
  const prefix = { ...shown, anchors: solution.anchors };
  switch (content) {
    case 'anchors': {
      const list = withoutRefusers(callListTable(shown, solution), extension);
      const hasSummary = extension === 'json' || extension === 'xlsx';
      const keeping = hasSummary ? await keepingOf({ ...prefix, problem: subject }) : null;
      const summary = { ...list.table.summary, ...(keeping && { kept: keeping.kept }) };
      const table = { ...list.table, summary, totals: totalsOf(subject, solution, keeping) };
      const { content, notes = [] } = await renderTable(subject, table, extension, verbatim);
      return { content, notes: [...list.notes, ...columnNotes(subject, shown, request), ...notes] };
    }
    case 'results':
      return renderTable(subject, resultsTable(shown), extension, verbatim);
    case 'followers': {
      const table = { ...followerTable(prefix), totals: totalsOf(subject, solution, null) };
      const rendering = await renderTable(subject, table, extension, verbatim);
      return { ...rendering, notes: [...followerNotes(subject), ...(rendering.notes ?? [])] };
    }
    case 'graph':
    case 'subgraph': {
      const write = extension === 'gexf' ? writeGexf : writeGraphml;
      const notes = [...followerNotes(subject), ...graphNotes(subject)];
      return { content: write(roleGraph(prefix, content)), notes };
    }
    case 'report': {
      const list = withoutRefusers(callListTable(shown, solution), extension);
      const report = await reportOf(subject, solution, list.table, machine);
      return { content: writeReport({ ...report, notes: [...report.notes, ...list.notes] }) };
    }
  }
}

/** A table marks who must not be asked. A plain list and the report name only whom to ask, so they leave them out. */
function withoutRefusers(
  table: MemberTable,
  extension: string,
): { table: MemberTable; notes: string[] } {
  const count = (answer: Stance): number =>
    table.rows.filter(({ fields }) => fields.answer === answer).length;
  const [declined, optedOut] = [count('declined'), count('opted out')];
  const who = countOf(optedOut, 'member who is', 'members who are');
  if (extension !== 'txt' && extension !== 'html') {
    const marked = `The list has ${who} now on the do-not-contact list, marked "opted out" under "answer". Do not ask them.`;
    return { table, notes: optedOut > 0 ? [marked] : [] };
  }
  const rows = table.rows.filter(
    ({ fields: { answer } }) => answer !== 'declined' && answer !== 'opted out',
  );
  const notes = [
    declined > 0 && `The list leaves out ${countOf(declined, 'member')} who declined.`,
    optedOut > 0 && `The list leaves out ${who} now on the do-not-contact list.`,
  ];
  return { table: { ...table, rows }, notes: notes.filter((note) => note !== false) };
}

function renderTable(
  { source, run, plan: { core } }: ExportSubject,
  members: MemberTable,
  extension: string,
  verbatim: boolean,
): Promise<Rendering> {
  const summary = {
    graph: source.name,
    method: run?.settings.method ?? null,
    core,
    ...members.summary,
  };
  return renderMembers({ ...members, summary }, extension, verbatim);
}

function columnNotes(
  subject: ExportSubject,
  shown: ExportSubject,
  { columns, extension }: Wanted,
): string[] {
  const leftOut = difference(subject.network.columns, shown.network.columns).map(
    ({ name }) => name,
  );
  if (columns || leftOut.length === 0 || extension === 'txt') return [];
  return [`As you chose last time, the call list leaves out ${someOf(leftOut)}.`];
}

function followerNotes({ plan }: ExportSubject): string[] {
  return assumesLeaving(plan)
    ? [
        'The followers here are those who rise if nobody leaves. The list was chosen to keep more from falling.',
      ]
    : [];
}

/** Holdfast keeps only who is tied to whom, so the rest of the source cannot be written again. */
function graphNotes({ source: { report } }: ExportSubject): string[] {
  const leftOut = [
    report.weightsIgnored && 'weights',
    report.directionIgnored && 'directions',
    report.selfLoops > 0 && 'ties from a member to themselves',
    report.repeatedEdges > 0 && 'repeated ties',
  ].filter((part) => part !== false);
  if (leftOut.length === 0) return [];
  return [`This leaves out the imported file’s ${new Intl.ListFormat('en-GB').format(leftOut)}.`];
}

/** With its expectation, if it should have one and has none yet. */
export async function measured(subject: ExportSubject, machine: Machine): Promise<ExportSubject> {
  const expectation =
    subject.expectation ??
    (await expectationUnderPlan({ problem: subject, anchors: subject.anchors }, machine));
  return { ...subject, expectation };
}

/** A list is made to be good as a whole, so its start can be worse than greedy's. This says when. */
async function prefixNotes(
  subject: ExportSubject,
  prefix: Solution,
  machine: Machine,
): Promise<string[]> {
  const { run, campaign, plan } = subject;
  const size = prefix.anchors.length;
  // Whoever has just interrupted a run does not want to wait for another.
  if (size === 0 || (!subject.greedy && run?.status === 'paused')) return [];
  const greedy = subject.greedy ?? (await greedyListOf(subject, prefix.cost, machine));
  if (!greedy) return [`Greedy took too long to tell whether its first ${size} would be better.`];
  const better = betterStart(greedy, prefix, size);
  if (!better) return [];
  const gain = prefix.expectation ? 'an expected gain' : 'a gain';
  return [
    `The first ${countOf(size, 'anchor')} of this list ${size === 1 ? 'has' : 'have'} ${gain} of ${formatGain(leadingGainAt(prefix, size), plan)}. ` +
      `Greedy's first ${formatNumber(better.size)}${campaign.costs ? ', at no higher cost,' : ''} would have ${formatGain(better.gain, plan)}. ` +
      `For the best list, search at a budget of ${formatCost(prefix.cost, plan)}.`,
  ];
}
