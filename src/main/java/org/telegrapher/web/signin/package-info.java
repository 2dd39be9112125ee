/** Signing in and out, and making the first account. */
@NullMarked
package org.telegrapher.web.signin;

import org.jspecify.annotations.NullMarked;
