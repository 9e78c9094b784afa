import type { GraphId, RunId, RunSummary } from '../../src-shared/api';
import type { Connection } from './connection';

export interface Contact {
  id: string;
  /** The campaign that reached them, if one did. */
  launch: RunId | null;
}

/** Who has been contacted. Unlike an answer, that holds for one graph: a later round starts afresh. */
export class Contacts {
  constructor(private readonly db: Connection) {}

  ofGraph(graph: GraphId): Contact[] {
    return this.db.all('SELECT vertex_id AS id, launch FROM contacts WHERE graph = ?', graph);
  }

  add({ graph, launch }: Pick<RunSummary, 'graph' | 'launch'>, ids: readonly string[]): void {
    const sql = `INSERT INTO contacts VALUES (?, ?, ?)
      ON CONFLICT DO UPDATE SET launch = coalesce(excluded.launch, launch)`;
    this.db.change('consents', () => {
      for (const id of ids) this.db.run(sql, graph, id, launch?.run ?? null);
    });
  }

  remove(graph: GraphId, ids: readonly string[]): void {
    this.db.change('consents', () => {
      for (const id of ids)
        this.db.run('DELETE FROM contacts WHERE graph = ? AND vertex_id = ?', graph, id);
    });
  }
}
