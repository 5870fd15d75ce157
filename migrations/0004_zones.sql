CREATE TABLE zones (
  mission_id INTEGER NOT NULL REFERENCES missions ON DELETE CASCADE,
  -- Orders the list, as for sites.
  position REAL NOT NULL,
  id TEXT NOT NULL,
  kind TEXT NOT NULL CHECK (kind IN ('keep-out', 'keep-in')),
  -- Its polygon or circle, and whether it is land or switched off.
  details TEXT NOT NULL,
  PRIMARY KEY (mission_id, position),
  UNIQUE (mission_id, id)
) STRICT;
