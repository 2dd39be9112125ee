/** What a template's givens may be, and drawing one of those values. */
@NullMarked
package org.telegrapher.bank.given;

import org.jspecify.annotations.NullMarked;
