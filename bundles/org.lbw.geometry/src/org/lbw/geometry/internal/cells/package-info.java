/** Shapes on a lattice: solid cells, cut links and connectivity. */
@NullMarked
package org.lbw.geometry.internal.cells;

import org.jspecify.annotations.NullMarked;
