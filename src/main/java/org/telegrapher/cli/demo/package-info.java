/** The sample course that {@code demo} serves, and its simulated class. */
@NullMarked
package org.telegrapher.cli.demo;

import org.jspecify.annotations.NullMarked;
