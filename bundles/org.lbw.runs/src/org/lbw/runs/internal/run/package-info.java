/** A simulation under way: stepping, series, steering, snapshots and how it ends. */
@NullMarked
package org.lbw.runs.internal.run;

import org.jspecify.annotations.NullMarked;
