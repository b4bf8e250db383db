/** Runs over several processes, through the system's Open MPI. */
@NullMarked
package org.lbw.cluster.internal;

import org.jspecify.annotations.NullMarked;
