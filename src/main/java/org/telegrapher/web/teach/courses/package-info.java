/** Making, changing and deleting courses. */
@NullMarked
package org.telegrapher.web.teach.courses;

import org.jspecify.annotations.NullMarked;
