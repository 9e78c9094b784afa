import * as z from 'zod';
import type { Design, Launch, RunId, Staying } from '../../src-shared/api';
import { design, staying } from '../../src-shared/api/launches';
import { InputError } from '../../src-shared/errors';
import type { Vertex } from '../../src-shared/graph';
import type { Respondent } from './answer-history';
import type { Connection } from './connection';

export type LaunchDraft = Pick<Launch, 'run' | 'name' | 'date' | 'holdout' | 'seed' | 'budget'>;

export interface LaunchMember extends Respondent {
  isHeldOut: boolean;
}

const SUMMARY = `SELECT run, launches.name, date, holdout, seed, budget, closed_at AS closedAt,
    staying NOT NULL AS isFollowedUp,
    (SELECT count(*) FROM launch_members AS own WHERE own.launch = run AND held_out = 0) AS asked,
    (SELECT count(*) FROM launch_members AS own WHERE own.launch = run AND held_out = 1) AS heldOut
  FROM launches JOIN runs ON runs.id = run WHERE run = ? AND deleted_by IS NULL`;

/** The campaigns. Each goes by the run that it was launched from, and its design never changes. */
export class LaunchStore {
  constructor(private readonly db: Connection) {}

  find(run: RunId): Launch | null {
    const row = this.db.one<Launch>(SUMMARY, run);
    if (row && !z.iso.date().safeParse(row.date).success) throw this.db.damaged(describe(run));
    return row ? { ...row, isFollowedUp: Boolean(row.isFollowedUp) } : null;
  }

  designOf(run: RunId, vertexCount: number): Design {
    const found = this.db.parse(design, this.text(run, 'design') ?? '', describe(run));
    const { list, asked, clusters, heldOut, looseFollowers } = found;
    const members = clusters.flatMap(({ anchors, followers }) => anchors.concat(followers));
    const isSound =
      [list, asked, members, looseFollowers].flat().every((vertex) => vertex < vertexCount) &&
      heldOut.every((place) => place < clusters.length);
    if (!isSound) throw this.db.damaged(describe(run));
    return found;
  }

  stayingOf(run: RunId): Staying | null {
    const json = this.text(run, 'staying');
    return json === null ? null : this.db.parse(staying, json, describe(run));
  }

  /** The runs that found its replacements, oldest first. */
  replacementsOf(run: RunId): RunId[] {
    const sql = 'SELECT id FROM runs WHERE launch = ? AND id <> launch AND deleted_by IS NULL';
    return this.db.column(`${sql} ORDER BY id`, run);
  }

  /** Of all the campaigns that are open. */
  members(part: 'asked' | 'held out'): Respondent[] {
    const sql = `SELECT vertex_id AS id, label FROM launch_members JOIN launches ON run = launch
      WHERE closed_at IS NULL AND held_out = ?`;
    return this.db.all(sql, +(part === 'held out'));
  }

  add(draft: LaunchDraft, fixed: Design, members: readonly LaunchMember[]): void {
    const { run } = draft;
    this.changeHoldout(() => {
      // What could not be read back must not be stored.
      this.db.insert('launches', { ...draft, design: JSON.stringify(design.parse(fixed)) });
      this.db.update('runs', { launch: run }, { id: run });
      for (const { id, label, isHeldOut } of members)
        this.db.insert('launch_members', {
          launch: run,
          held_out: +isHeldOut,
          vertex_id: id,
          label,
        });
    });
  }

  close(run: RunId): void {
    const sql = 'UPDATE launches SET closed_at = ? WHERE run = ? AND closed_at IS NULL';
    this.changeHoldout(() => this.db.run(sql, new Date().toISOString(), run));
  }

  /** In place of the follow-up before. */
  record(run: RunId, found: Staying): void {
    const json = JSON.stringify(staying.parse(found));
    if (json !== this.text(run, 'staying'))
      this.db.change('runs', () => this.db.update('launches', { staying: json }, { run }));
  }

  /** Deleting it would free those who are held out, and lose who they were. */
  refuseIfOpen(run: RunId): void {
    const launch = this.find(run);
    if (launch?.closedAt !== null) return;
    throw new InputError(
      `Run ${run} is the campaign “${launch.name}”, which is still open. Close the campaign first.`,
    );
  }

  /** Forgets their label, and whether they stayed. Within the caller's transaction. */
  erase(run: RunId, vertex: Vertex, id: string): void {
    this.db.update('launch_members', { label: '' }, { launch: run, vertex_id: id });
    const found = this.stayingOf(run);
    const others = (all: Vertex[]): Vertex[] => all.filter((other) => other !== vertex);
    if (found)
      this.record(run, { ...found, stayed: others(found.stayed), gone: others(found.gone) });
  }

  private changeHoldout(work: () => unknown): void {
    this.db.change('runs', () => this.db.change('consents', work));
  }

  private text(run: RunId, column: 'design' | 'staying'): string | null {
    return (
      this.db.column<string | null>(`SELECT ${column} FROM launches WHERE run = ?`, run).at(0) ??
      null
    );
  }
}

function describe(run: RunId): string {
  return `the launch of run ${run}`;
}
