/** Processes that share a lattice, and the rows that each one has. */
@NullMarked
package org.lbw.engine.internal.ranks;

import org.jspecify.annotations.NullMarked;
