import { writeFileSync } from 'node:fs';
import { openSqlite } from '../../src-main/workspace/sqlite';

/** Leaves a workspace as a synced folder delivers it while "desk-7" works on a run: with no lock held. */
export function runOnOtherComputer(workspace: string, run: number) {
  const owner = '0123456789ab@desk-7';
  const sqlite = openSqlite(workspace);
  sqlite
    .prepare("UPDATE runs SET status = 'running', ending = NULL, owner = ? WHERE id = ?")
    .run(owner, run);
  sqlite.exec('UPDATE revisions SET revision = revision + 1');
  sqlite.close();
  writeFileSync(`${workspace}-owner-${owner}`, '');
  return `${workspace}-owner-${owner}`;
}
