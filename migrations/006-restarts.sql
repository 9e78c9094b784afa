-- Where a search's independent restarts have ended, as JSON. Null for a method that makes none.
ALTER TABLE runs ADD COLUMN restarts TEXT;
