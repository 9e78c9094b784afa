-- How each graph was made of its file, and which graph it is the update of.

-- Null for a graph that was imported before recipes were kept.
ALTER TABLE graphs ADD COLUMN recipe TEXT;
ALTER TABLE graphs ADD COLUMN previous INTEGER REFERENCES graphs ON DELETE SET NULL;

-- Answers that were given on earlier graphs which have been deleted.
CREATE TABLE inherited_answers (
  graph INTEGER NOT NULL REFERENCES graphs ON DELETE CASCADE,
  vertex_id TEXT NOT NULL,
  answer TEXT NOT NULL CHECK (answer IN ('accepted', 'declined')),
  PRIMARY KEY (graph, vertex_id)
) STRICT, WITHOUT ROWID;

-- A joined table's cells for ids that are no vertex: `spare_length` texts, each id before its cell.
ALTER TABLE vertex_columns ADD COLUMN spare INTEGER REFERENCES arrays;
ALTER TABLE vertex_columns ADD COLUMN spare_offsets INTEGER REFERENCES arrays;
ALTER TABLE vertex_columns ADD COLUMN spare_length INTEGER NOT NULL DEFAULT 0;

DROP VIEW unused_arrays;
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
  UNION SELECT rates FROM run_inputs WHERE rates IS NOT NULL
  UNION SELECT spare FROM vertex_columns WHERE spare IS NOT NULL
  UNION SELECT spare_offsets FROM vertex_columns WHERE spare_offsets IS NOT NULL
);
