/** Runs over several processes, through the system's MPI. */
@NullMarked
package org.lbw.cluster.internal;

import org.jspecify.annotations.NullMarked;
