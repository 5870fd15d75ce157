PRAGMA user_version = 4;
PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE acknowledgements (
  operation_id INTEGER NOT NULL REFERENCES operations ON DELETE CASCADE,
  alert TEXT NOT NULL,
  rank REAL NOT NULL,
  stake REAL NOT NULL,
  PRIMARY KEY (operation_id, alert)
) STRICT, WITHOUT ROWID;
INSERT INTO acknowledgements VALUES(1,'ferry-down:2',1.0,0.0);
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
INSERT INTO fleets VALUES(1,2,6.5,1000000.0,'full',0.10000000000000000555,90000.0,1000000000000.0,60.0,NULL);
INSERT INTO fleets VALUES(2,1,5.0,NULL,NULL,NULL,NULL,NULL,NULL,'{"medium":"water","clearance":50}');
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
INSERT INTO log_entries VALUES(1,1,'{"type":"reading","at":60,"site":"007","level":50}','{"type":"reading","at":60,"site":"007","level":5}','csv',NULL,0,1767225700000);
INSERT INTO log_entries VALUES(2,1,'{"type":"delay","at":90,"ferry":1,"seconds":30}',NULL,'operator',NULL,1,1767225700000);
INSERT INTO log_entries VALUES(3,1,'{"type":"ferry-down","at":100,"ferry":2}',NULL,'operator','Engine',0,1767225700000);
CREATE TABLE missions (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  -- Rises with every edit.
  revision INTEGER NOT NULL DEFAULT 0,
  details TEXT
) STRICT;
INSERT INTO missions VALUES(1,'O''Brien''s 🛶; DROP TABLE sites',0,'{"objective":"fill","base":{"id":"Quay","lat":-16.8,"lon":179.98},"distances":[[0,5000,3000],[5000,0,4000],[3000,4000,0]],"radio":{"range":200,"ids":["__proto__","Reef","007"]}}');
INSERT INTO missions VALUES(2,'Sound',0,NULL);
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
, levels TEXT) STRICT;
INSERT INTO operations VALUES(1,1,1767225600000,NULL,0.8000000000000000444,600.0,'{"format":"ferrydeck-mission","version":1,"name":"O''Brien''s 🛶; DROP TABLE sites","objective":"fill","base":{"id":"Quay","lat":-16.8,"lon":179.98},"fleet":{"count":2,"speed":6.5,"linkRate":1000000,"duplex":"full","headroom":0.1,"endurance":90000,"storage":1000000000000,"turnaround":60},"distances":[[0,5000,3000],[5000,0,4000],[3000,4000,0]],"radio":{"range":200,"ids":["__proto__","Reef","007"]},"sites":[{"id":"__proto__","lat":-16.81,"lon":-180,"rate":0.000001,"inboundRate":2,"capacity":1000000000,"overhead":30,"level":0,"profile":[1,3]},{"id":"007","lat":0.30000000000000004,"lon":179.99,"rate":700,"members":[{"id":"Reef","lat":0.301,"lon":179.99,"rate":300},{"id":"007","lat":0.30000000000000004,"lon":179.99,"rate":400}]}]}','{"format":"ferrydeck-plan","version":1,"planner":"tour","objective":0.25,"lowerBound":0.125,"routes":[{"period":2000,"offsets":[0,1000],"stops":[{"site":"Quay","arrive":0,"dwell":60},{"site":"__proto__","arrive":530,"dwell":1},{"site":"007","arrive":1340,"dwell":2}]}]}','[40,0.5]');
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
INSERT INTO plans VALUES(1,1,'tour',0.25,0.125,1797836883344,'94f6f0e299183ac4','{"format":"ferrydeck-plan","version":1,"planner":"tour","objective":0.25,"lowerBound":0.125,"routes":[{"period":2000,"offsets":[0,1000],"stops":[{"site":"Quay","arrive":0,"dwell":60},{"site":"__proto__","arrive":530,"dwell":1},{"site":"007","arrive":1340,"dwell":2}]}]}','{"format":"ferrydeck-mission","version":1,"name":"O''Brien''s 🛶; DROP TABLE sites","objective":"fill","base":{"id":"Quay","lat":-16.8,"lon":179.98},"fleet":{"count":2,"speed":6.5,"linkRate":1000000,"duplex":"full","headroom":0.1,"endurance":90000,"storage":1000000000000,"turnaround":60},"distances":[[0,5000,3000],[5000,0,4000],[3000,4000,0]],"radio":{"range":200,"ids":["__proto__","Reef","007"]},"sites":[{"id":"__proto__","lat":-16.81,"lon":-180,"rate":0.000001,"inboundRate":2,"capacity":1000000000,"overhead":30,"level":0,"profile":[1,3]},{"id":"007","lat":0.30000000000000004,"lon":179.99,"rate":700,"members":[{"id":"Reef","lat":0.301,"lon":179.99,"rate":300},{"id":"007","lat":0.30000000000000004,"lon":179.99,"rate":400}]}]}');
CREATE TABLE preferences (
  name TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT;
INSERT INTO preferences VALUES('units','"nautical"');
CREATE TABLE recoveries (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  operation_id INTEGER NOT NULL REFERENCES operations ON DELETE CASCADE,
  -- When it takes over, its routes and catch-up calls, and the loss expected with it and without.
  recovery TEXT NOT NULL
, revision TEXT) STRICT;
INSERT INTO recoveries VALUES(1,1,'{"at":200,"routes":[{"period":2000,"offsets":[0],"stops":[{"site":"Quay","arrive":0,"dwell":60},{"site":"__proto__","arrive":530,"dwell":1},{"site":"007","arrive":1340,"dwell":2}]}],"ferryNumbers":[1],"catchUps":[],"planner":"tour","objective":0.5,"horizon":86400,"lostWithout":10,"lostWith":0}',NULL);
INSERT INTO recoveries VALUES(2,1,'{"at":900,"routes":[{"period":2000,"offsets":[0],"stops":[{"site":"Quay","arrive":0,"dwell":60},{"site":"__proto__","arrive":530,"dwell":1},{"site":"007","arrive":1340,"dwell":2}]}],"ferryNumbers":[1],"catchUps":[],"planner":"tour","objective":0.5,"horizon":86400,"lostWithout":10,"lostWith":0}','{"mission":{"format":"ferrydeck-mission","version":1,"name":"O''Brien''s 🛶; DROP TABLE sites","objective":"fill","base":{"id":"Quay","lat":-16.8,"lon":179.98},"fleet":{"count":1,"speed":6.5,"linkRate":1000000,"duplex":"full","headroom":0.1,"endurance":90000,"storage":1000000000000,"turnaround":60},"distances":[[0,5000,3000],[5000,0,4000],[3000,4000,0]],"radio":{"range":200,"ids":["__proto__","Reef","007"]},"sites":[{"id":"__proto__","lat":-16.81,"lon":-180,"rate":0.000001,"inboundRate":2,"capacity":1000000000,"overhead":30,"level":0,"profile":[1,3]},{"id":"007","lat":0.30000000000000004,"lon":179.99,"rate":700,"members":[{"id":"Reef","lat":0.301,"lon":179.99,"rate":300},{"id":"007","lat":0.30000000000000004,"lon":179.99,"rate":400}]}]},"ferries":[1],"renamed":[],"levels":[{"site":"007","level":9}]}');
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
INSERT INTO sites VALUES(1,0.0,'__proto__',-16.809999999999998721,-180.0,9.9999999999999995472e-07,2.0,1000000000.0,30.0,0.0,'{"profile":[1,3]}');
INSERT INTO sites VALUES(1,1.0,'007',0.3000000000000000444,179.99000000000000909,700.0,NULL,NULL,NULL,NULL,'{"members":[{"id":"Reef","lat":0.301,"lon":179.99,"rate":300},{"id":"007","lat":0.30000000000000004,"lon":179.99,"rate":400}]}');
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
INSERT INTO zones VALUES(2,0.0,'Reef','keep-out','{"centre":{"lat":-16.8,"lon":179.9},"radius":400,"off":true}');
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('missions',2);
INSERT INTO sqlite_sequence VALUES('plans',1);
INSERT INTO sqlite_sequence VALUES('operations',1);
INSERT INTO sqlite_sequence VALUES('log_entries',3);
INSERT INTO sqlite_sequence VALUES('recoveries',2);
CREATE INDEX plans_of_mission ON plans (mission_id);
CREATE INDEX operations_of_mission ON operations (mission_id);
CREATE UNIQUE INDEX one_running_operation ON operations (mission_id) WHERE ended_at IS NULL;
CREATE INDEX log_of_operation ON log_entries (operation_id);
CREATE INDEX recoveries_of_operation ON recoveries (operation_id);
COMMIT;
