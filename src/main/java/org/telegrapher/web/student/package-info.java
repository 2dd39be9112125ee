/** The pages that a student sees. */
@NullMarked
package org.telegrapher.web.student;

import org.jspecify.annotations.NullMarked;
