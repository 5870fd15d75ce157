-- An operation is a plan started at a date and time. Columns that end in `_at` are milliseconds since 1970, UTC;
-- times inside JSON are seconds from the operation's start.

CREATE TABLE operations (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  mission_id INTEGER NOT NULL REFERENCES missions ON DELETE CASCADE,
  starts_at INTEGER NOT NULL,
  ended_at INTEGER CHECK (ended_at >= starts_at),
  threshold REAL NOT NULL CHECK (threshold > 0 AND threshold <= 1),
  -- Seconds after a call by which its report is due. NULL where reports are not expected.
  report_within REAL CHECK (report_within >= 0),
  -- Its own copies, as in their files, so that later edits and plans do not rewrite its history.
  mission TEXT NOT NULL,
  plan TEXT NOT NULL
) STRICT;

CREATE INDEX operations_of_mission ON operations (mission_id);
CREATE UNIQUE INDEX one_running_operation ON operations (mission_id) WHERE ended_at IS NULL;

CREATE TABLE log_entries (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  operation_id INTEGER NOT NULL REFERENCES operations ON DELETE CASCADE,
  -- As in an events file.
  event TEXT NOT NULL,
  -- The event as first entered, once it has been corrected.
  original TEXT,
  source TEXT NOT NULL,
  note TEXT,
  struck INTEGER NOT NULL DEFAULT 0 CHECK (struck IN (0, 1)),
  entered_at INTEGER NOT NULL
) STRICT;

CREATE INDEX log_of_operation ON log_entries (operation_id);

CREATE TABLE recoveries (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  operation_id INTEGER NOT NULL REFERENCES operations ON DELETE CASCADE,
  -- When it takes over, its routes and catch-up calls, and the loss expected with it and without.
  recovery TEXT NOT NULL
) STRICT;

CREATE INDEX recoveries_of_operation ON recoveries (operation_id);

-- An acknowledged alert comes back when it is graver than this.
CREATE TABLE acknowledgements (
  operation_id INTEGER NOT NULL REFERENCES operations ON DELETE CASCADE,
  alert TEXT NOT NULL,
  rank REAL NOT NULL,
  stake REAL NOT NULL,
  PRIMARY KEY (operation_id, alert)
) STRICT, WITHOUT ROWID;
