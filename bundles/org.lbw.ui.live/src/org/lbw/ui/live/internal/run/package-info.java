/** Runs as jobs: stepping, pacing, steering, and serving the views between steps. */
@NullMarked
package org.lbw.ui.live.internal.run;

import org.jspecify.annotations.NullMarked;
