/** Courses on a server: every rule of enrolment, attempts, deadlines and regrading. */
@NullMarked
package org.telegrapher.course;

import org.jspecify.annotations.NullMarked;
