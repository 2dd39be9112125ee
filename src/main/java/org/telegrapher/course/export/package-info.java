/** The files that leave a course, and the scores.csv that follows the database. */
@NullMarked
package org.telegrapher.course.export;

import org.jspecify.annotations.NullMarked;
