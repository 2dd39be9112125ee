/** The storage that a course needs. */
@NullMarked
package org.telegrapher.course.storage;

import org.jspecify.annotations.NullMarked;
