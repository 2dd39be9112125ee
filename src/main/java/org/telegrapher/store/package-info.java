/** A course's storage in SQLite or PostgreSQL: connections, migrations and backups. */
@NullMarked
package org.telegrapher.store;

import org.jspecify.annotations.NullMarked;
