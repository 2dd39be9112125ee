/** Passwords, API tokens and the administrator's list of instructors. */
@NullMarked
package org.telegrapher.web.teach.account;

import org.jspecify.annotations.NullMarked;
