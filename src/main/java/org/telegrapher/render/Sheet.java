package org.telegrapher.render;

import java.util.List;
import org.telegrapher.bank.Variant;

/**
 * One student's problems, to print.
 *
 * @param name may be empty, which leaves a line to write it on
 */
public record Sheet(String student, String name, List<Variant> problems) {}
