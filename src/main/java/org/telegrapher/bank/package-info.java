/** Problem templates, and a variant: a template with its givens. */
@NullMarked
package org.telegrapher.bank;

import org.jspecify.annotations.NullMarked;
