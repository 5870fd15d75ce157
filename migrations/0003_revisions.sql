-- An operation can carry on with an edited mission, and a new one can start from the levels that the last one left.

-- A JSON list of the bytes at each of the mission's sites at the start. NULL where those are the mission's own.
ALTER TABLE operations ADD COLUMN levels TEXT;

-- The edited mission that takes over with these routes, and how its sites and ferries follow from the earlier ones.
-- NULL where the mission stays as it was.
ALTER TABLE recoveries ADD COLUMN revision TEXT;
