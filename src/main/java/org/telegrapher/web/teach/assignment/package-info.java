/** Building an assignment, its settings, extensions and downloads. */
@NullMarked
package org.telegrapher.web.teach.assignment;

import org.jspecify.annotations.NullMarked;
