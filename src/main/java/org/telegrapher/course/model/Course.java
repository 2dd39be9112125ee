package org.telegrapher.course.model;

import java.time.ZoneId;
import org.telegrapher.message.Language;

/**
 * A class over a term.
 *
 * @param language of scores.csv, and of the pages until a reader chooses
 * @param practice whether students may use practice mode
 * @param owner the key of its instructor, or 0 if only administrators see it
 */
public record Course(
    long key,
    String id,
    String title,
    ZoneId zone,
    Language language,
    boolean practice,
    long owner) {}
