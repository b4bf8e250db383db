/** What a picture in 3D shows of a run: its bodies, a cut plane, streamlines, isosurfaces, vortex cores and forces. */
@NullMarked
package org.lbw.render.internal.volume;

import org.jspecify.annotations.NullMarked;
