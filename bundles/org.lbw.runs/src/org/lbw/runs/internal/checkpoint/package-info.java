/** Saves a run's whole state in its folder, and continues from there. */
@NullMarked
package org.lbw.runs.internal.checkpoint;

import org.jspecify.annotations.NullMarked;
