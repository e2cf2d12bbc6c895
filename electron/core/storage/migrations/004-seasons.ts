export default `
CREATE TABLE seasons (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  revision INTEGER NOT NULL DEFAULT 1,
  created_at TEXT NOT NULL,
  closed_at TEXT,
  deleted_at TEXT,
  -- Set for a what-if.
  copy_of INTEGER REFERENCES seasons (id) ON DELETE CASCADE,
  -- Worked out at each save, so that listing never reads a season.
  summary TEXT NOT NULL,
  season TEXT NOT NULL
) STRICT;

CREATE TABLE season_days (
  scenario_id INTEGER PRIMARY KEY REFERENCES scenarios (id) ON DELETE CASCADE,
  season_id INTEGER NOT NULL REFERENCES seasons (id) ON DELETE CASCADE,
  date TEXT NOT NULL,
  -- Of the day as the season made it. The dispatcher may have changed the scenario since.
  fingerprint TEXT NOT NULL,
  UNIQUE (season_id, date)
) STRICT;
`
