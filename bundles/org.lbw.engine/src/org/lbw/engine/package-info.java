/** Schemes, which say what a time step computes, and the simulations that run them. All values are in lattice units. */
@NullMarked
package org.lbw.engine;

import org.jspecify.annotations.NullMarked;
