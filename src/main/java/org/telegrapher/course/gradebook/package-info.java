/** What counts: scores, overrides, the review list and regrading. */
@NullMarked
package org.telegrapher.course.gradebook;

import org.jspecify.annotations.NullMarked;
