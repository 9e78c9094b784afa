-- Runs that assume refusals or drift, and the gain that their lists are expected to have.

ALTER TABLE runs ADD COLUMN assumptions TEXT;

ALTER TABLE run_inputs ADD COLUMN rates INTEGER REFERENCES arrays;

ALTER TABLE anchor_sets ADD COLUMN expectation TEXT;
ALTER TABLE anchor_sets ADD COLUMN expected_curves BLOB;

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
);
