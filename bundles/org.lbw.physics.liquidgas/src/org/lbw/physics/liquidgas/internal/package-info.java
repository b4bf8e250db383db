/** Liquid and gas. Density and temperature are in units of their critical values. */
@NullMarked
package org.lbw.physics.liquidgas.internal;

import org.jspecify.annotations.NullMarked;
