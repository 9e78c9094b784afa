/** Between the history of answers, which goes by id, and the members of one graph. */
import type { Answer, GraphId, Mark, RunId } from '../../../src-shared/api';
import type { Vertex } from '../../../src-shared/graph';
import type { ImportOptions } from '../../../src-shared/imports';
import type { Members } from '../../../src-shared/network';
import type { AnswerRecord, Respondent } from '../../workspace/answer-history';
import type { Workspace } from '../../workspace/workspace';
import { areNear } from '../members/near-match';
import { whoMayBeMeant } from '../members/opt-outs';
import { Roster } from '../members/roster';
import { storedMembers, type QueryContext } from '../stored/query-context';

/** Each member's last word. A refusal also holds for everyone whom it may mean, as an exclusion does. */
export function latestAnswers(
  history: readonly AnswerRecord[],
  members: Members,
  recipe: ImportOptions | null,
): Map<Vertex, AnswerRecord> {
  const latest = new Map<Vertex, AnswerRecord>();
  if (history.length === 0) return latest;
  const roster = new Roster(members);
  for (const record of lastOfEach(history)) {
    const { member, lookAlikes } = whoGave(record, roster, recipe?.mergeAlike);
    for (const vertex of record.answer === 'declined' ? lookAlikes() : []) {
      // Two members of one graph who have each answered are two people.
      if (member === undefined || latest.get(vertex)?.answer !== 'accepted')
        latest.set(vertex, record);
    }
    if (member !== undefined) latest.set(member, record);
  }
  return latest;
}

export function latestAnswersOn(context: QueryContext, graph: GraphId): Map<Vertex, AnswerRecord> {
  const { answers, graphs } = context.workspace;
  return latestAnswers(answers.all(), context.members(graph), graphs.get(graph).recipe);
}

/** All that one member has said, oldest first, with a refusal that holds for them as a look-alike. */
export function historyOf(
  vertex: Vertex,
  history: readonly AnswerRecord[],
  members: Members,
  recipe: ImportOptions | null,
): AnswerRecord[] {
  const roster = new Roster(members);
  const latest = latestAnswers(history, members, recipe).get(vertex);
  return history.filter(
    (record) => record === latest || whoGave(record, roster, recipe?.mergeAlike).member === vertex,
  );
}

export function answersIn(latest: ReadonlyMap<Vertex, AnswerRecord>): Map<Vertex, Answer> {
  return new Map(
    [...latest].flatMap(([vertex, { answer }]) => (answer ? [[vertex, answer] as const] : [])),
  );
}

export function whoSaid(answer: Answer, answers: ReadonlyMap<Vertex, Answer>): Vertex[] {
  return [...answers.keys()]
    .filter((vertex) => answers.get(vertex) === answer)
    .sort((a, b) => a - b);
}

/** By id. Null withdraws an answer, and that the member was contacted. */
export function recordAnswers(
  workspace: Workspace,
  run: RunId,
  marks: ReadonlyMap<string, Mark | null>,
): void {
  const { db, runs, answers, contacts } = workspace;
  const summary = runs.summary(run);
  const respondentOf = respondentsOn(workspace, summary.graph);
  const answered = [...marks].flatMap(([id, answer]) =>
    answer === 'contacted' ? [] : { ...respondentOf(id), answer },
  );
  const marked = (mark: Mark | null): string[] =>
    [...marks.keys()].filter((id) => marks.get(id) === mark);
  db.write(() => {
    answers.add(summary, answered);
    contacts.remove(summary.graph, marked(null));
    // A campaign must go on knowing whom it has recruited, whatever becomes of the run that found them.
    contacts.add(summary, marked('contacted').concat(summary.launch ? marked('accepted') : []));
  });
}

/** Gives a member of this graph as other graphs can know them again. */
export function respondentsOn(workspace: Workspace, graph: GraphId): (id: string) => Respondent {
  const { columns } = workspace.graphs.get(graph);
  // The ids of a large graph take a while to read, and most graphs have no labels of their own.
  const roster = columns.some(({ joined, ofActivity }) => !joined && !ofActivity)
    ? new Roster(storedMembers(workspace, graph))
    : null;
  return (id) => {
    const vertex = roster?.byId(id);
    return { id, label: vertex === undefined ? '' : (roster?.fileLabel?.cells.at(vertex) ?? '') };
  };
}

/** Each is the member whom they are, or else everyone whom they may be. */
export function membersMeant(
  respondents: readonly Respondent[],
  members: Members,
  recipe: ImportOptions | null,
): Vertex[] {
  if (respondents.length === 0) return [];
  const roster = new Roster(members);
  return respondents.flatMap((respondent) => {
    const { member, lookAlikes } = whoGave(respondent, roster, recipe?.mergeAlike);
    return member ?? lookAlikes();
  });
}

/** In the order in which they were given. */
function lastOfEach(history: readonly AnswerRecord[]): AnswerRecord[] {
  const last = new Map(history.map((record) => [`${record.id}\0${record.label}`, record]));
  const current = new Set(last.values());
  return history.filter((record) => current.has(record));
}

/** Where a file has numbered its vertices anew, a label tells more than an id. */
function whoGave(
  { id, label }: Respondent,
  roster: Roster,
  mergeAlike = false,
): { member: Vertex | undefined; lookAlikes: () => Vertex[] } {
  const only = (vertices: Vertex[]): Vertex | undefined =>
    vertices.length === 1 ? vertices[0] : undefined;
  const byId = roster.byId(id) ?? (mergeAlike ? only(roster.lookingLike(id)) : undefined);
  const lookAlikes = (): Vertex[] => whoMayBeMeant(roster, id);
  const labelHere = byId === undefined ? undefined : roster.fileLabel?.cells.at(byId);
  if (label === '' || (labelHere && areNear(labelHere, label))) return { member: byId, lookAlikes };
  const bearers = whoMayBeMeant(roster, label, 'label');
  if (bearers.length > 0) return { member: only(bearers), lookAlikes: () => bearers };
  return { member: labelHere ? undefined : byId, lookAlikes };
}
