-- What a graph's file says of its members besides their ties: when they were active, and their groups.

-- As JSON: the months, the forecast and its grade. Null without times, and for an older graph.
ALTER TABLE graphs ADD COLUMN activity TEXT;
-- The column whose scores stand in for the forecast.
ALTER TABLE graphs ADD COLUMN leave_column TEXT;
-- A column that shows activity changes with each graph, so no exclusion by it is an opt-out.
ALTER TABLE vertex_columns ADD COLUMN of_activity INTEGER NOT NULL DEFAULT 0;

CREATE TABLE graph_arrays (
  graph INTEGER NOT NULL REFERENCES graphs ON DELETE CASCADE,
  name TEXT NOT NULL,
  array INTEGER NOT NULL REFERENCES arrays,
  length INTEGER NOT NULL,
  PRIMARY KEY (graph, name)
) STRICT, WITHOUT ROWID;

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
  UNION SELECT array FROM graph_arrays
);
