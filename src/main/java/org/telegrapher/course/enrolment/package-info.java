/** Courses and their rosters. */
@NullMarked
package org.telegrapher.course.enrolment;

import org.jspecify.annotations.NullMarked;
