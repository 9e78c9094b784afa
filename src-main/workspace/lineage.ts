import type { GraphId } from '../../src-shared/api/common';
import type { Answer } from '../../src-shared/api/runs';
import type { Connection } from './connection';

/** Graphs that are updates of one another, and the answers that pass from each to the next. */
export class Lineage {
  constructor(private readonly db: Connection) {}

  /** The graphs that this one descends from, oldest first. An update is younger than its source. */
  before(graph: GraphId): GraphId[] {
    const sql = 'SELECT previous FROM graphs WHERE id = ? AND previous < id';
    const previous = this.db.column<GraphId>(sql, graph).at(0);
    return previous === undefined ? [] : [...this.before(previous), previous];
  }

  /** By id: each member's latest answer on the graphs that this one descends from. */
  earlierAnswers(graph: GraphId): Map<string, Answer> {
    const earlier = this.before(graph).flatMap((each) => [
      ...this.inherited(each),
      ...this.ownAnswers(each),
    ]);
    return new Map([...earlier, ...this.inherited(graph)]);
  }

  /** By id: each member's answer in the latest of the graph's runs that has one. */
  ownAnswers(graph: GraphId): Map<string, Answer> {
    return this.answers(
      `SELECT vertex_id, answer FROM answers JOIN runs ON runs.id = run
       WHERE graph = ? AND deleted_by IS NULL ORDER BY run`,
      graph,
    );
  }

  /** Before a graph is deleted, within the caller's transaction: its updates take its place and its answers. */
  handDown(graph: GraphId): void {
    const answers = new Map([...this.inherited(graph), ...this.ownAnswers(graph)]);
    for (const heir of this.db.column<GraphId>('SELECT id FROM graphs WHERE previous = ?', graph)) {
      for (const [id, answer] of answers)
        this.db.run('INSERT OR IGNORE INTO inherited_answers VALUES (?, ?, ?)', heir, id, answer);
      this.db.run(
        'UPDATE graphs SET previous = (SELECT previous FROM graphs WHERE id = ?) WHERE id = ?',
        graph,
        heir,
      );
    }
  }

  private inherited(graph: GraphId): Map<string, Answer> {
    return this.answers('SELECT vertex_id, answer FROM inherited_answers WHERE graph = ?', graph);
  }

  private answers(sql: string, graph: GraphId): Map<string, Answer> {
    const rows = this.db.all<{ vertex_id: string; answer: Answer }>(sql, graph);
    return new Map(rows.map(({ vertex_id, answer }) => [vertex_id, answer]));
  }
}
