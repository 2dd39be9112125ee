package org.telegrapher.batch;

import java.util.List;
import org.telegrapher.bank.Variant;

/** A student's own problems, in the order of the set. */
public record Issued(Student student, List<Variant> variants) {}
