/** Statements, worked solutions and printable sheets. */
@NullMarked
package org.telegrapher.render;

import org.jspecify.annotations.NullMarked;
