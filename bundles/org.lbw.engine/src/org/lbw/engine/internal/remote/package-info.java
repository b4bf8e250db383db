/** Lets one process use a shared lattice as if it were its own. */
@NullMarked
package org.lbw.engine.internal.remote;

import org.jspecify.annotations.NullMarked;
