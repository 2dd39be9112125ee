/** The server: a thin adapter over courses, with no rule of marking or policy. */
@NullMarked
package org.telegrapher.web;

import org.jspecify.annotations.NullMarked;
