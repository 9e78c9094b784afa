import type { Answer, GraphId, RunId } from '../../src-shared/api';
import type { Connection } from './connection';

export interface Respondent {
  id: string;
  /** Theirs in the graph's own file, which may number its vertices anew each time; or empty. */
  label: string;
}

export interface AnswerRecord extends Respondent {
  /** Null withdraws the answer before. */
  answer: Answer | null;
  date: string;
  /** Where it was recorded. Either may have been deleted since. */
  run: RunId | null;
  graph: GraphId | null;
}

/** Every answer that anyone has given. It is only added to, until a member is erased. */
export class AnswerHistory {
  constructor(private readonly db: Connection) {}

  /** Oldest first. */
  all(): AnswerRecord[] {
    return this.db.all(
      `SELECT vertex_id AS id, label, answer, answered_at AS date, run, graph
       FROM answer_history ORDER BY answer_history.id`,
    );
  }

  add(
    { id: run, graph }: { id: RunId; graph: GraphId },
    answers: readonly (Respondent & { answer: Answer | null })[],
  ): void {
    const where = { answered_at: new Date().toISOString(), run, graph };
    this.db.change('consents', () => {
      for (const { id, label, answer } of answers)
        this.db.insert('answer_history', { vertex_id: id, label, answer, ...where });
    });
  }

  erase({ id, label }: Respondent): void {
    this.db.change('consents', () =>
      this.db.run('DELETE FROM answer_history WHERE vertex_id = ? AND label = ?', id, label),
    );
  }
}
