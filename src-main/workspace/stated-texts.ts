import { campaignPlan } from '../../src-shared/api/schemas';
import type { CampaignPlan } from '../../src-shared/plan';
import type { Connection } from './connection';

/** By table: the columns that hold what the user typed, or sentences that quote a file. */
const SENTENCES = {
  graphs: ['name'],
  runs: ['name', 'notes', 'message'],
  anchor_sets: ['name'],
  launches: ['name'],
};

/** Puts every stored sentence and plan through the rewriters, within the caller's transaction. */
export function rewriteStatedTexts(
  db: Connection,
  sentence: (text: string) => string,
  plan: (stored: CampaignPlan) => CampaignPlan,
): void {
  function rewrite(table: string, column: string, change: (text: string) => string): void {
    const sql = `SELECT rowid AS id, ${column} AS text FROM ${table} WHERE ${column} NOT NULL`;
    for (const { id, text } of db.all<{ id: number; text: string }>(sql)) {
      const changed = change(text);
      if (changed !== text) db.update(table, { [column]: changed }, { rowid: id });
    }
  }
  for (const [table, columns] of Object.entries(SENTENCES))
    for (const column of columns) rewrite(table, column, sentence);
  for (const table of ['run_inputs', 'backtests'])
    rewrite(table, 'plan', (json) =>
      JSON.stringify(plan(db.parse(campaignPlan, json, 'the campaign of a run or a backtest'))),
    );
  // Its sentences are in lists, or are the reason for a skipped row.
  rewrite('graphs', 'report', (json) =>
    JSON.stringify(JSON.parse(json), (key, value: unknown) =>
      typeof value === 'string' && /^(\d+|reason)$/.test(key) ? sentence(value) : value,
    ),
  );
}
