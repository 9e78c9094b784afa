-- Whose rise counts toward a run's gain, in words. Null where everyone's does.
ALTER TABLE runs ADD COLUMN counted TEXT;
