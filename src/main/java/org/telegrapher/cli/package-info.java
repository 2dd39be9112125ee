/** The command line: a thin adapter, with no rule of marking or policy. */
@NullMarked
package org.telegrapher.cli;

import org.jspecify.annotations.NullMarked;
