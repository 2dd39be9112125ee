/** The tables, in SQL that both databases understand. */
@NullMarked
package org.telegrapher.store.sql;

import org.jspecify.annotations.NullMarked;
