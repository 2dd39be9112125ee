/** Circuits, plots and Smith charts, as SVG. */
@NullMarked
package org.telegrapher.render.figure;

import org.jspecify.annotations.NullMarked;
