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
