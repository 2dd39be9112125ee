/** Building and publishing assignments, and issuing each student's problems. */
@NullMarked
package org.telegrapher.course.assignment;

import org.jspecify.annotations.NullMarked;
