-- One schema for SQLite and PostgreSQL. Times are milliseconds since 1970 in UTC, flags are 0 or 1,
-- and a BIGINT id is random, so that a course keeps its ids when it moves to another database.

CREATE TABLE instructor (
  id            BIGINT PRIMARY KEY,
  login         TEXT NOT NULL UNIQUE,
  name          TEXT NOT NULL,
  administrator INTEGER NOT NULL,
  password_hash TEXT NOT NULL
);

CREATE TABLE course (
  id       BIGINT PRIMARY KEY,
  slug     TEXT NOT NULL UNIQUE,
  title    TEXT NOT NULL,
  zone     TEXT NOT NULL,
  language TEXT NOT NULL,
  practice INTEGER NOT NULL,
  owner    BIGINT REFERENCES instructor ON DELETE SET NULL
);

CREATE TABLE student (
  id        BIGINT PRIMARY KEY,
  course    BIGINT NOT NULL REFERENCES course ON DELETE CASCADE,
  place     INTEGER NOT NULL,
  number    TEXT NOT NULL,
  name      TEXT NOT NULL,
  email     TEXT NOT NULL,
  dropped   INTEGER NOT NULL,
  code_hash TEXT UNIQUE,
  UNIQUE (course, number)
);
CREATE INDEX student_in_order ON student (course, place);

CREATE TABLE credential (
  id          BIGINT PRIMARY KEY,
  secret_hash TEXT NOT NULL UNIQUE,
  kind        TEXT NOT NULL,
  instructor  BIGINT REFERENCES instructor ON DELETE CASCADE,
  student     BIGINT REFERENCES student ON DELETE CASCADE,
  label       TEXT NOT NULL,
  made_at     BIGINT NOT NULL,
  expires_at  BIGINT
);
CREATE INDEX credential_of_student ON credential (student);

CREATE TABLE assignment (
  id             BIGINT PRIMARY KEY,
  course         BIGINT NOT NULL REFERENCES course ON DELETE CASCADE,
  place          INTEGER NOT NULL,
  slug           TEXT NOT NULL,
  revision       BIGINT NOT NULL,
  title_en       TEXT NOT NULL,
  title_ja       TEXT NOT NULL,
  seed           TEXT NOT NULL,
  published      INTEGER NOT NULL,
  attempts       INTEGER,
  counting       TEXT NOT NULL,
  opens_at       BIGINT,
  due_at         BIGINT,
  late_window    BIGINT NOT NULL,
  late_penalty   DOUBLE PRECISION NOT NULL,
  late_per_day   INTEGER NOT NULL,
  marks          TEXT NOT NULL,
  solutions      TEXT NOT NULL,
  carried_credit DOUBLE PRECISION NOT NULL,
  hints          INTEGER NOT NULL,
  UNIQUE (course, slug)
);

CREATE TABLE problem (
  assignment BIGINT NOT NULL REFERENCES assignment ON DELETE CASCADE,
  place      INTEGER NOT NULL,
  slug       TEXT NOT NULL,
  template   TEXT NOT NULL,
  PRIMARY KEY (assignment, place)
);

CREATE TABLE part_change (
  assignment BIGINT NOT NULL REFERENCES assignment ON DELETE CASCADE,
  problem    TEXT NOT NULL,
  part       TEXT NOT NULL,
  points     DOUBLE PRECISION,
  tolerance  DOUBLE PRECISION,
  dropped    INTEGER NOT NULL,
  PRIMARY KEY (assignment, problem, part)
);

CREATE TABLE extension (
  assignment     BIGINT NOT NULL REFERENCES assignment ON DELETE CASCADE,
  student        BIGINT NOT NULL REFERENCES student ON DELETE CASCADE,
  due_at         BIGINT,
  extra_attempts INTEGER NOT NULL,
  PRIMARY KEY (assignment, student)
);
CREATE INDEX extension_of_student ON extension (student);

CREATE TABLE issue (
  assignment    BIGINT NOT NULL REFERENCES assignment ON DELETE CASCADE,
  student       BIGINT NOT NULL REFERENCES student ON DELETE CASCADE,
  problem       TEXT NOT NULL,
  givens        TEXT NOT NULL,
  givens_hash   INTEGER NOT NULL,
  generator     INTEGER NOT NULL,
  solution_seen INTEGER NOT NULL,
  PRIMARY KEY (student, assignment, problem)
);
CREATE INDEX issue_of_assignment ON issue (assignment);
CREATE INDEX issue_by_givens ON issue (givens_hash);

CREATE TABLE upload (
  id             BIGINT PRIMARY KEY,
  assignment     BIGINT NOT NULL REFERENCES assignment ON DELETE CASCADE,
  file_name      TEXT NOT NULL,
  author         TEXT NOT NULL,
  made_at        BIGINT NOT NULL,
  state          TEXT NOT NULL,
  answers        INTEGER NOT NULL,
  rejected       INTEGER NOT NULL,
  done           INTEGER NOT NULL,
  touched_at     BIGINT NOT NULL,
  failure_en     TEXT NOT NULL,
  failure_ja     TEXT NOT NULL,
  file_digest    TEXT,
  answers_digest TEXT
);
CREATE INDEX upload_of_assignment ON upload (assignment);

CREATE TABLE upload_file (
  upload  BIGINT PRIMARY KEY REFERENCES upload ON DELETE CASCADE,
  content ${bytes} NOT NULL
);

CREATE TABLE rejected_row (
  id        ${rising_id},
  upload    BIGINT NOT NULL REFERENCES upload ON DELETE CASCADE,
  line      BIGINT NOT NULL,
  student   TEXT NOT NULL,
  problem   TEXT NOT NULL,
  part      TEXT NOT NULL,
  typed     TEXT NOT NULL,
  reason_en TEXT NOT NULL,
  reason_ja TEXT NOT NULL
);
CREATE INDEX rejected_row_of_upload ON rejected_row (upload);

-- An answer comes from a student's submission, or from a line of an upload.
CREATE TABLE answer (
  id            ${rising_id},
  assignment    BIGINT NOT NULL REFERENCES assignment ON DELETE CASCADE,
  student       BIGINT NOT NULL REFERENCES student ON DELETE CASCADE,
  problem       TEXT NOT NULL,
  part          TEXT NOT NULL,
  verdict       TEXT NOT NULL,
  credit        DOUBLE PRECISION NOT NULL,
  competes      INTEGER NOT NULL,
  given_at      BIGINT NOT NULL,
  timed         INTEGER NOT NULL,
  attempt       INTEGER NOT NULL,
  upload        BIGINT REFERENCES upload ON DELETE CASCADE,
  line          BIGINT,
  superseded    INTEGER NOT NULL,
  submission    TEXT,
  channel       TEXT,
  request_key   TEXT,
  repeated      INTEGER NOT NULL,
  attempts_left INTEGER,
  withheld      INTEGER NOT NULL,
  typed         TEXT NOT NULL,
  decimal_mark  TEXT NOT NULL,
  diagnosis     TEXT NOT NULL,
  guarded       INTEGER NOT NULL,
  reviewed      INTEGER NOT NULL,
  feedback_en   TEXT NOT NULL,
  feedback_ja   TEXT NOT NULL,
  note_en       TEXT NOT NULL,
  note_ja       TEXT NOT NULL
);
CREATE INDEX answer_of_student ON answer (student, assignment, request_key);
CREATE INDEX answer_as_attempt ON answer (student, assignment, problem, part, repeated, id)
  WHERE attempt > 0;
CREATE INDEX answer_in_order ON answer (assignment, id);
CREATE INDEX answer_of_upload ON answer (upload) WHERE upload IS NOT NULL;

CREATE TABLE score_override (
  assignment BIGINT NOT NULL REFERENCES assignment ON DELETE CASCADE,
  student    BIGINT NOT NULL REFERENCES student ON DELETE CASCADE,
  problem    TEXT NOT NULL,
  part       TEXT NOT NULL,
  score      DOUBLE PRECISION NOT NULL,
  reason     TEXT NOT NULL,
  author     TEXT NOT NULL,
  made_at    BIGINT NOT NULL,
  PRIMARY KEY (assignment, student, problem, part)
);
CREATE INDEX score_override_of_student ON score_override (student);

CREATE TABLE audit (
  id         ${rising_id},
  assignment BIGINT NOT NULL REFERENCES assignment ON DELETE CASCADE,
  student    BIGINT REFERENCES student ON DELETE CASCADE,
  author     TEXT NOT NULL,
  made_at    BIGINT NOT NULL,
  what_en    TEXT NOT NULL,
  what_ja    TEXT NOT NULL,
  reason     TEXT NOT NULL
);
CREATE INDEX audit_of_assignment ON audit (assignment);
CREATE INDEX audit_of_student ON audit (student);
