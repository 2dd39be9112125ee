/** What every page is made with: words, templates and assets. */
@NullMarked
package org.telegrapher.web.page;

import org.jspecify.annotations.NullMarked;
