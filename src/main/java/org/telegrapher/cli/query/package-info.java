/** What {@code solve} and {@code check} are asked and how they reply, by flags or in JSON lines. */
@NullMarked
package org.telegrapher.cli.query;

import org.jspecify.annotations.NullMarked;
