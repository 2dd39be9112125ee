/** All that a student can see and do. No type here gives out a key or a seed. */
@NullMarked
package org.telegrapher.course.student;

import org.jspecify.annotations.NullMarked;
