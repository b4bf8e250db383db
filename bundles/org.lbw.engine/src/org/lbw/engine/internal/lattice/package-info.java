/** The memory of a lattice: layout, arrays, halos and regions. */
@NullMarked
package org.lbw.engine.internal.lattice;

import org.jspecify.annotations.NullMarked;
