/** Turns the settings, conditions and gauges of a {@link org.lbw.physics.fluid.Flow} into parts of a scheme. */
@NullMarked
package org.lbw.physics.fluid.flow;

import org.jspecify.annotations.NullMarked;
