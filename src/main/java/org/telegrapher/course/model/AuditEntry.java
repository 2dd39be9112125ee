package org.telegrapher.course.model;

import java.time.Instant;
import org.telegrapher.message.Words;

/**
 * Something that an instructor did to an assignment's scores or rules.
 *
 * @param by the instructor's login
 * @param student the id of the student concerned, or empty
 */
public record AuditEntry(Instant at, String by, String student, Words what, String reason) {}
