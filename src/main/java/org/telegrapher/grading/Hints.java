package org.telegrapher.grading;

/** How much a student is told about the slip behind a wrong answer. */
public enum Hints {
  OFF,
  /** While graded attempts remain: a hint that would give the key away is put generally. */
  GUARDED,
  FULL
}
