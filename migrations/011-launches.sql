-- Lists that were launched as campaigns, who has been contacted, and the columns of a call list.

CREATE TABLE launches (
  run INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
  name TEXT NOT NULL,
  date TEXT NOT NULL,
  holdout REAL NOT NULL,
  seed INTEGER NOT NULL,
  budget REAL NOT NULL,
  closed_at TEXT,
  -- Both as JSON. `staying` is null until a follow-up.
  staying TEXT,
  design TEXT NOT NULL
) STRICT;

-- The launched list by id, as in `answer_history`, so that runs on other graphs can heed it.
CREATE TABLE launch_members (
  launch INTEGER NOT NULL REFERENCES launches ON DELETE CASCADE,
  held_out INTEGER NOT NULL,
  vertex_id TEXT NOT NULL,
  label TEXT NOT NULL,
  PRIMARY KEY (launch, held_out, vertex_id)
) STRICT, WITHOUT ROWID;

-- The campaign that a run was launched as, or finds replacements for.
ALTER TABLE runs ADD COLUMN launch INTEGER REFERENCES launches ON DELETE SET NULL;
-- Those of `keep` who have yet to answer.
ALTER TABLE run_inputs ADD COLUMN unanswered TEXT NOT NULL DEFAULT '[]';

CREATE TABLE contacts (
  graph INTEGER NOT NULL REFERENCES graphs ON DELETE CASCADE,
  vertex_id TEXT NOT NULL,
  launch INTEGER REFERENCES launches ON DELETE SET NULL,
  PRIMARY KEY (graph, vertex_id)
) STRICT, WITHOUT ROWID;

-- A null place is that of a column which was left out.
CREATE TABLE call_list_columns (name TEXT PRIMARY KEY, place INTEGER) STRICT, WITHOUT ROWID;
