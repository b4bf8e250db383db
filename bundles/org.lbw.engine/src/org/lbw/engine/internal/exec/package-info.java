/** Runs a scheme on a lattice: passes, sweeps, threads and measurements. */
@NullMarked
package org.lbw.engine.internal.exec;

import org.jspecify.annotations.NullMarked;
