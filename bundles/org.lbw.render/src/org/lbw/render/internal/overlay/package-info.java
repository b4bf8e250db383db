/** What can be drawn over a field: arrows, streamlines, tracers and marks. */
@NullMarked
package org.lbw.render.internal.overlay;

import org.jspecify.annotations.NullMarked;
