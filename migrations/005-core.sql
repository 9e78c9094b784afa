-- The k-core that a member must be brought into to count toward a run's gain. Null where any rise counts.
ALTER TABLE runs ADD COLUMN core INTEGER;
