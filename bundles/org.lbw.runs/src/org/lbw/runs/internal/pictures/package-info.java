/** From snapshots and stored frames to pictures and films. */
@NullMarked
package org.lbw.runs.internal.pictures;

import org.jspecify.annotations.NullMarked;
