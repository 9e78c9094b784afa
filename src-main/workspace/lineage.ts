import type { GraphId } from '../../src-shared/api/common';
import type { Connection } from './connection';

/** Graphs that are updates of one another. */
export class Lineage {
  constructor(private readonly db: Connection) {}

  /** The graphs that this one descends from, oldest first. An update is younger than its source. */
  before(graph: GraphId): GraphId[] {
    const sql = 'SELECT previous FROM graphs WHERE id = ? AND previous < id';
    const previous = this.db.column<GraphId>(sql, graph).at(0);
    return previous === undefined ? [] : [...this.before(previous), previous];
  }

  /** Before a graph is deleted, within the caller's transaction: its updates take its place. */
  handDown(graph: GraphId): void {
    this.db.run(
      'UPDATE graphs SET previous = (SELECT previous FROM graphs WHERE id = ?) WHERE previous = ?',
      graph,
      graph,
    );
  }
}
