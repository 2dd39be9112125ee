package org.telegrapher.course.model;

import java.time.Instant;

/** An instructor's own score for a part. It stands in for the mark and any late penalty. */
public record ScoreOverride(
    long student, PartId part, double score, String reason, String by, Instant at) {}
