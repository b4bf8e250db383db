/** Triangles as people export them, mended into a closed surface. */
@NullMarked
package org.lbw.geometry.internal.mesh;

import org.jspecify.annotations.NullMarked;
