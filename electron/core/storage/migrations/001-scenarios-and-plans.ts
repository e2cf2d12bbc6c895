export default `
CREATE TABLE settings (
  key TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT;

CREATE TABLE scenarios (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  revision INTEGER NOT NULL DEFAULT 1,
  created_at TEXT NOT NULL,
  updated_at TEXT NOT NULL,
  deleted_at TEXT,
  chosen_plan_id INTEGER REFERENCES plans (id) ON DELETE SET NULL,
  -- Copied from the draft at each save, so that listing never reads a draft.
  name TEXT NOT NULL,
  starts_at TEXT,
  field_count INTEGER NOT NULL,
  area_ha REAL NOT NULL,
  harvester_count INTEGER NOT NULL,
  truck_count INTEGER NOT NULL,
  mode INTEGER NOT NULL,
  fingerprint TEXT NOT NULL,
  draft TEXT NOT NULL
) STRICT;

-- A scenario as it was when it was planned. Never changed.
CREATE TABLE snapshots (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  scenario_id INTEGER NOT NULL REFERENCES scenarios (id) ON DELETE CASCADE,
  fingerprint TEXT NOT NULL,
  starts_at TEXT,
  scenario TEXT NOT NULL,
  UNIQUE (scenario_id, fingerprint)
) STRICT;

CREATE TABLE plans (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  snapshot_id INTEGER NOT NULL REFERENCES snapshots (id) ON DELETE CASCADE,
  solver TEXT NOT NULL,
  mode INTEGER NOT NULL,
  created_at TEXT NOT NULL,
  deleted_at TEXT,
  fingerprint TEXT NOT NULL,
  totals TEXT NOT NULL,
  plan TEXT NOT NULL,
  UNIQUE (snapshot_id, solver, mode, fingerprint)
) STRICT;
`
