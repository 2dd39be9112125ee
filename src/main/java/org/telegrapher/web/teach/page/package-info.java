/** What the instructor's pages share: the request, forms, links and paging. */
@NullMarked
package org.telegrapher.web.teach.page;

import org.jspecify.annotations.NullMarked;
