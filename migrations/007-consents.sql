-- What members have said belongs to them and to the workspace, not to a run.

INSERT INTO revisions VALUES ('consents', 0);

-- In the order of `id`. A null answer withdraws the one before. `label` is the member's in a file that
-- numbers its vertices. `run` and `graph` say where it was recorded, and outlast both.
CREATE TABLE answer_history (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  vertex_id TEXT NOT NULL,
  label TEXT NOT NULL DEFAULT '',
  answer TEXT CHECK (answer IN ('accepted', 'declined')),
  answered_at TEXT NOT NULL,
  run INTEGER,
  graph INTEGER
) STRICT;

-- Each part is a list of ids or a filter, as in a run's plan.
CREATE TABLE do_not_contact (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  part TEXT NOT NULL
) STRICT;

-- The names of the files that were read, which no export may overwrite.
CREATE TABLE input_files (name TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;

-- As JSON: how many members the run left out for what they had said.
ALTER TABLE runs ADD COLUMN barred TEXT;

-- A table that came with a run's command is no other run's to export.
ALTER TABLE vertex_columns ADD COLUMN of_run INTEGER NOT NULL DEFAULT 0;
-- Only the command line names a graph exactly as its file.
UPDATE vertex_columns SET of_run = 1
WHERE origin <> 'file' AND id IN (SELECT vertex_column FROM run_columns)
  AND graph IN (SELECT id FROM graphs WHERE name = source_name);

CREATE TEMP TABLE parts AS
SELECT run, lists.key AS list, part.value AS part, part.value ->> 'source' AS source,
  -- The parts that answers added have these names. Only a file or a paste has `absent`.
  CASE WHEN part.value -> 'absent' IS NOT NULL THEN NULL
    WHEN part.value ->> 'source' IN ('Accepted', 'Accepted earlier') THEN 'accepted'
    WHEN part.value ->> 'source' IN ('Declined', 'Declined earlier') THEN 'declined'
  END AS answer
FROM run_inputs, json_each(iif(json_valid(plan), plan, '{}')) AS lists,
  json_each(iif(lists.type = 'array', lists.value, '[]')) AS part;

-- What a run was told of its members when it was made.
CREATE TEMP TABLE known AS
SELECT DISTINCT run, source, answer, ids.value AS vertex_id
FROM parts, json_each(part, '$.ids') AS ids WHERE answer IS NOT NULL;
CREATE INDEX temp.known_by_member ON known (vertex_id, run);

CREATE TEMP TABLE given AS
SELECT vertex_id, answer, created_at, run, graph, graph AS month
FROM answers JOIN runs ON runs.id = run
-- A run that replaces another began with a copy of its answers.
WHERE (parent, vertex_id, answer) NOT IN (SELECT run, vertex_id, answer FROM answers) OR parent IS NULL
UNION ALL
SELECT vertex_id, answer, created_at, NULL, NULL, graph - 0.5
FROM inherited_answers JOIN graphs ON graphs.id = graph;
CREATE INDEX temp.given_by_member ON given (vertex_id);

-- The refusals of a deleted run are left only in the plans that heeded them.
INSERT INTO given
SELECT vertex_id, 'declined', min(created_at), NULL, NULL, min(graph) - 0.5
FROM known JOIN runs ON runs.id = run
WHERE source = 'Declined earlier' AND vertex_id NOT IN (SELECT vertex_id FROM given)
GROUP BY vertex_id;

-- Answers had no dates, so each takes its run's. A yes counts as later than a no only where that is
-- certain: its run knew of the no, or it is new to its run and every no was on an earlier graph.
INSERT INTO answer_history (vertex_id, answer, answered_at, run, graph)
SELECT vertex_id, answer, created_at, run, graph FROM given AS own
ORDER BY
  answer = 'declined'
    OR EXISTS (SELECT 1 FROM known
      WHERE vertex_id = own.vertex_id AND run = own.run AND answer = 'declined')
    OR NOT EXISTS (SELECT 1 FROM known
        WHERE vertex_id = own.vertex_id AND run = own.run AND answer = 'accepted')
      AND NOT EXISTS (SELECT 1 FROM given
        WHERE vertex_id = own.vertex_id AND answer = 'declined' AND month >= own.month),
  month, run, vertex_id;

INSERT INTO do_not_contact (part)
SELECT part FROM parts
WHERE list = 'exclude' AND answer IS NULL AND part ->> 'ofNetwork' IS NOT TRUE
GROUP BY part ORDER BY min(run);

INSERT OR IGNORE INTO input_files
SELECT source_name FROM graphs UNION SELECT source FROM parts WHERE source LIKE '%.%';

DROP TABLE given;
DROP TABLE known;
DROP TABLE parts;
DROP TABLE answers;
DROP TABLE inherited_answers;
