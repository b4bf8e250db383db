/** Pictures of volumes: solids and isosurfaces, meshed and shaded on the processor. */
@NullMarked
package org.lbw.render.internal.surface;

import org.jspecify.annotations.NullMarked;
