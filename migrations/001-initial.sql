-- docs/workspace.md explains this schema. Ids are AUTOINCREMENT, so one never names two things.

CREATE TABLE revisions (
  topic TEXT PRIMARY KEY,
  revision INTEGER NOT NULL
) STRICT, WITHOUT ROWID;
INSERT INTO revisions VALUES ('graphs', 0), ('runs', 0);

CREATE TABLE arrays (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  writer TEXT
) STRICT;

CREATE TABLE chunks (
  array INTEGER NOT NULL REFERENCES arrays,
  position INTEGER NOT NULL,
  checksum INTEGER NOT NULL,
  data BLOB NOT NULL,
  PRIMARY KEY (array, position)
) STRICT;

CREATE TABLE graphs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  source_name TEXT NOT NULL,
  synthetic INTEGER NOT NULL,
  created_at TEXT NOT NULL,
  fingerprint TEXT NOT NULL,
  vertices INTEGER NOT NULL,
  edges INTEGER NOT NULL,
  coreness_counts TEXT NOT NULL,
  report TEXT NOT NULL,
  label_column TEXT,
  offsets INTEGER NOT NULL REFERENCES arrays,
  neighbors INTEGER NOT NULL REFERENCES arrays,
  coreness INTEGER NOT NULL REFERENCES arrays,
  ids INTEGER NOT NULL REFERENCES arrays,
  id_offsets INTEGER REFERENCES arrays
) STRICT;

CREATE TABLE vertex_columns (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  graph INTEGER NOT NULL REFERENCES graphs ON DELETE CASCADE,
  name TEXT NOT NULL,
  origin TEXT NOT NULL CHECK (origin IN ('file', 'table', 'replaced-table')),
  numeric INTEGER NOT NULL,
  cells INTEGER NOT NULL REFERENCES arrays,
  cell_offsets INTEGER NOT NULL REFERENCES arrays
) STRICT;

CREATE TABLE runs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  graph INTEGER NOT NULL REFERENCES graphs ON DELETE CASCADE,
  name TEXT NOT NULL,
  notes TEXT NOT NULL DEFAULT '',
  created_at TEXT NOT NULL,
  settings TEXT NOT NULL,
  cost_column TEXT,
  value_column TEXT,
  label_column TEXT,
  parent INTEGER REFERENCES runs ON DELETE SET NULL,
  comparison INTEGER,
  status TEXT NOT NULL CHECK (status IN ('queued', 'running', 'paused', 'finished', 'failed')),
  owner TEXT CHECK ((owner IS NOT NULL) = (status IN ('queued', 'running'))),
  ending TEXT,
  message TEXT,
  seconds REAL NOT NULL DEFAULT 0,
  steps INTEGER NOT NULL DEFAULT 0,
  baseline_gain REAL,
  baseline_cost REAL,
  remark TEXT,
  deleted_by TEXT
) STRICT;

CREATE TABLE run_inputs (
  run INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
  eligible INTEGER REFERENCES arrays,
  costs INTEGER REFERENCES arrays,
  vertex_values INTEGER REFERENCES arrays,
  keep TEXT NOT NULL,
  start_from TEXT NOT NULL,
  plan TEXT NOT NULL
) STRICT;

CREATE TABLE run_columns (
  run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
  vertex_column INTEGER NOT NULL REFERENCES vertex_columns ON DELETE CASCADE,
  PRIMARY KEY (run, vertex_column)
) STRICT, WITHOUT ROWID;

CREATE TABLE anchor_sets (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
  origin TEXT NOT NULL CHECK (origin IN ('method', 'what-if')),
  name TEXT,
  created_at TEXT NOT NULL,
  seconds REAL NOT NULL,
  gain REAL NOT NULL,
  head_count INTEGER NOT NULL,
  cost REAL NOT NULL,
  checksum INTEGER NOT NULL,
  anchors BLOB NOT NULL,
  curve BLOB NOT NULL,
  head_curve BLOB,
  cost_curve BLOB
) STRICT;
CREATE INDEX anchor_sets_by_run ON anchor_sets (run, origin);

CREATE TABLE snapshots (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
  checksum INTEGER NOT NULL,
  data BLOB NOT NULL
) STRICT;
CREATE INDEX snapshots_by_run ON snapshots (run);

CREATE TABLE answers (
  run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
  vertex_id TEXT NOT NULL,
  answer TEXT NOT NULL CHECK (answer IN ('accepted', 'declined')),
  PRIMARY KEY (run, vertex_id)
) STRICT, WITHOUT ROWID;

CREATE VIEW unused_arrays AS
SELECT id, writer FROM arrays WHERE id NOT IN (
  SELECT offsets FROM graphs
  UNION SELECT neighbors FROM graphs
  UNION SELECT coreness FROM graphs
  UNION SELECT ids FROM graphs
  UNION SELECT id_offsets FROM graphs WHERE id_offsets IS NOT NULL
  UNION SELECT cells FROM vertex_columns
  UNION SELECT cell_offsets FROM vertex_columns
  UNION SELECT eligible FROM run_inputs WHERE eligible IS NOT NULL
  UNION SELECT costs FROM run_inputs WHERE costs IS NOT NULL
  UNION SELECT vertex_values FROM run_inputs WHERE vertex_values IS NOT NULL
);
