/** A course's students and their access codes. */
@NullMarked
package org.telegrapher.web.teach.roster;

import org.jspecify.annotations.NullMarked;
