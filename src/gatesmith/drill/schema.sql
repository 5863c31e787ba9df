-- Times are seconds since 1970, in UTC. `attempts` is the truth, and `cards` can be rebuilt from it.
CREATE TABLE profiles (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE COLLATE NOCASE, exam_date TEXT);

-- Templates as they were when asked, so that later edits to the bank change no history.
CREATE TABLE sources (id INTEGER PRIMARY KEY, digest BLOB NOT NULL UNIQUE, source BLOB NOT NULL);

CREATE TABLE sittings (
  id INTEGER PRIMARY KEY, profile INTEGER NOT NULL REFERENCES profiles, plan BLOB NOT NULL, started REAL NOT NULL
);

-- A question, or one part of a linked one, as it was drawn.
CREATE TABLE tasks (
  id INTEGER PRIMARY KEY, profile INTEGER NOT NULL REFERENCES profiles, sitting INTEGER REFERENCES sittings,
  source INTEGER NOT NULL REFERENCES sources, template TEXT NOT NULL, question TEXT NOT NULL, part INTEGER NOT NULL,
  type TEXT NOT NULL, marks REAL NOT NULL, draw BLOB NOT NULL, reason TEXT NOT NULL, shown REAL NOT NULL,
  hints INTEGER NOT NULL DEFAULT 0
);
CREATE INDEX tasks_by_sitting ON tasks (sitting);

CREATE TABLE attempts (
  id INTEGER PRIMARY KEY, profile INTEGER NOT NULL REFERENCES profiles, task INTEGER NOT NULL UNIQUE REFERENCES tasks,
  at REAL NOT NULL, topic TEXT NOT NULL, template TEXT NOT NULL, question TEXT NOT NULL, part INTEGER NOT NULL,
  raw TEXT NOT NULL, verdict TEXT NOT NULL, mistake TEXT NOT NULL, diagnosis TEXT NOT NULL, seconds REAL NOT NULL,
  rating INTEGER NOT NULL
);
CREATE INDEX attempts_by_question ON attempts (profile, template, question, part, verdict);
CREATE INDEX attempts_by_profile ON attempts (profile);

CREATE TABLE cards (
  profile INTEGER NOT NULL REFERENCES profiles, template TEXT NOT NULL, stability REAL NOT NULL,
  difficulty REAL NOT NULL, due REAL NOT NULL, reviewed REAL NOT NULL, grip REAL NOT NULL, attempt INTEGER NOT NULL,
  PRIMARY KEY (profile, template)
);

CREATE TABLE mocks (
  id INTEGER PRIMARY KEY, profile INTEGER NOT NULL REFERENCES profiles, title TEXT NOT NULL, started REAL NOT NULL,
  deadline REAL NOT NULL, submitted REAL, score TEXT, state BLOB NOT NULL, exam BLOB NOT NULL
);
