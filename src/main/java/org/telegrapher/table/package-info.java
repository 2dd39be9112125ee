/** CSV and xlsx, in and out, as people save them. */
@NullMarked
package org.telegrapher.table;

import org.jspecify.annotations.NullMarked;
