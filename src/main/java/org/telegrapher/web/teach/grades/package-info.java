/** The gradebook, overrides, regrading, review and charts. */
@NullMarked
package org.telegrapher.web.teach.grades;

import org.jspecify.annotations.NullMarked;
