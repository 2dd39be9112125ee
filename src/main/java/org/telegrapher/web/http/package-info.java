/** What every request goes through: its role, its limits, its body and its failures. */
@NullMarked
package org.telegrapher.web.http;

import org.jspecify.annotations.NullMarked;
