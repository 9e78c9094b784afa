-- Runs that plan for departures or rank by the analyst's own score, and the results of backtests.

ALTER TABLE run_inputs ADD COLUMN leave_chances INTEGER REFERENCES arrays;
ALTER TABLE run_inputs ADD COLUMN scores INTEGER REFERENCES arrays;

CREATE TABLE backtests (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  graph INTEGER NOT NULL REFERENCES graphs ON DELETE CASCADE,
  created_at TEXT NOT NULL,
  -- Both as JSON.
  plan TEXT NOT NULL,
  result TEXT NOT NULL
) STRICT;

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
  UNION SELECT leave_chances FROM run_inputs WHERE leave_chances IS NOT NULL
  UNION SELECT scores FROM run_inputs WHERE scores IS NOT NULL
  UNION SELECT spare FROM vertex_columns WHERE spare IS NOT NULL
  UNION SELECT spare_offsets FROM vertex_columns WHERE spare_offsets IS NOT NULL
  UNION SELECT array FROM graph_arrays
);
