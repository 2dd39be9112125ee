/** The JSON API. Its replies are records of their own, never stored rows. */
@NullMarked
package org.telegrapher.web.api;

import org.jspecify.annotations.NullMarked;
