-- Units are those of a mission file: bytes, seconds, metres and degrees. NULL is a field that is absent.
-- Each `details` is a JSON object of the fields that have no column, such as a profile or a distance matrix.

CREATE TABLE missions (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  -- Rises with every edit.
  revision INTEGER NOT NULL DEFAULT 0,
  details TEXT
) STRICT;

CREATE TABLE fleets (
  mission_id INTEGER PRIMARY KEY REFERENCES missions ON DELETE CASCADE,
  count INTEGER NOT NULL CHECK (count >= 1),
  speed REAL NOT NULL CHECK (speed > 0),
  link_rate REAL,
  duplex TEXT,
  headroom REAL,
  endurance REAL,
  storage REAL,
  turnaround REAL,
  details TEXT
) STRICT;

CREATE TABLE sites (
  mission_id INTEGER NOT NULL REFERENCES missions ON DELETE CASCADE,
  -- Orders the list. It may be a fraction, so that adding a site moves no other.
  position REAL NOT NULL,
  id TEXT NOT NULL,
  lat REAL NOT NULL CHECK (lat BETWEEN -90 AND 90),
  lon REAL NOT NULL CHECK (lon BETWEEN -180 AND 180),
  rate REAL NOT NULL CHECK (rate >= 0),
  inbound_rate REAL,
  capacity REAL,
  overhead REAL,
  level REAL,
  details TEXT,
  PRIMARY KEY (mission_id, position),
  UNIQUE (mission_id, id)
) STRICT, WITHOUT ROWID;

CREATE TABLE plans (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  mission_id INTEGER NOT NULL REFERENCES missions ON DELETE CASCADE,
  planner TEXT NOT NULL,
  objective REAL NOT NULL,
  lower_bound REAL NOT NULL,
  -- Milliseconds since 1970.
  created_at INTEGER NOT NULL,
  fingerprint TEXT NOT NULL,
  -- The plan, and the mission as it was when the plan was made, as in their files.
  plan TEXT NOT NULL,
  mission TEXT NOT NULL
) STRICT;

CREATE INDEX plans_of_mission ON plans (mission_id);

CREATE TABLE preferences (
  name TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT;
