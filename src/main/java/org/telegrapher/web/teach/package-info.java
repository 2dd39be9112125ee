/** The instructor's pages, under /teach. */
@NullMarked
package org.telegrapher.web.teach;

import org.jspecify.annotations.NullMarked;
