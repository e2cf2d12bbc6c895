export default `
CREATE TABLE farms (
  id INTEGER PRIMARY KEY,
  owner TEXT,
  village TEXT,
  phone TEXT
) STRICT;

CREATE TABLE fields (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL,
  code TEXT,
  farm_id INTEGER REFERENCES farms (id) DEFERRABLE INITIALLY DEFERRED,
  area_ha REAL,
  crop TEXT,
  variety TEXT,
  yield_t_per_ha REAL,
  pool TEXT,
  lon REAL,
  lat REAL,
  outline TEXT
) STRICT;
CREATE INDEX fields_by_farm ON fields (farm_id);

CREATE TABLE harvesters (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL,
  plate TEXT,
  driver TEXT,
  phone TEXT,
  speed_km_h REAL,
  preset TEXT,
  tank_t REAL,
  tank_m3 REAL,
  rate_ha_per_h REAL,
  unload_t_per_h REAL
) STRICT;

CREATE TABLE trucks (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL,
  plate TEXT,
  driver TEXT,
  phone TEXT,
  speed_km_h REAL,
  preset TEXT,
  capacity_t REAL
) STRICT;

CREATE TABLE stations (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL,
  village TEXT,
  phone TEXT,
  farm_id INTEGER REFERENCES farms (id) DEFERRABLE INITIALLY DEFERRED,
  tip_min REAL,
  bays INTEGER,
  capacity_t REAL,
  lon REAL,
  lat REAL
) STRICT;

CREATE TABLE roads (
  id INTEGER PRIMARY KEY,
  "from" TEXT NOT NULL,
  "to" TEXT NOT NULL,
  km REAL NOT NULL
) STRICT;

-- One row. An id is never used twice, so what refers to a removed record cannot find another.
CREATE TABLE record_counters (
  revision INTEGER NOT NULL,
  next_id INTEGER NOT NULL
) STRICT;
INSERT INTO record_counters VALUES (0, 1);

-- The last user actions on the records, each with the changes that take it back or bring it back.
CREATE TABLE record_actions (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  imported_file TEXT,
  is_undone INTEGER NOT NULL DEFAULT 0,
  reversal TEXT NOT NULL
) STRICT;
`
