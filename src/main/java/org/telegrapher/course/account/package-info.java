/** Who is calling: instructors' accounts, access codes, tokens and sign-ins. */
@NullMarked
package org.telegrapher.course.account;

import org.jspecify.annotations.NullMarked;
