/** Advection, diffusion and reaction. */
@NullMarked
package org.lbw.physics.diffusion.internal;

import org.jspecify.annotations.NullMarked;
