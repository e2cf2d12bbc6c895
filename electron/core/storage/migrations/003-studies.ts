export default `
CREATE TABLE studies (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  -- Null for the paper's experiments, which belong to no day.
  scenario_id INTEGER REFERENCES scenarios (id) ON DELETE CASCADE,
  created_at TEXT NOT NULL,
  deleted_at TEXT,
  is_finished INTEGER NOT NULL DEFAULT 0,
  question TEXT NOT NULL,
  -- Of the scenario as it was then.
  fingerprint TEXT,
  basis TEXT NOT NULL,
  stress TEXT
) STRICT;

CREATE TABLE study_points (
  id INTEGER PRIMARY KEY,
  study_id INTEGER NOT NULL REFERENCES studies (id) ON DELETE CASCADE,
  key TEXT NOT NULL,
  point TEXT NOT NULL,
  -- The scenario that was made when the user opened this point.
  opened_id INTEGER REFERENCES scenarios (id) ON DELETE SET NULL,
  -- Its scenario and plan, as deflated JSON.
  solved BLOB,
  UNIQUE (study_id, key)
) STRICT;
`
