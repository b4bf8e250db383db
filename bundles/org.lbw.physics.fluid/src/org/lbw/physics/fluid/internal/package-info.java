/** The fluid physics. */
@NullMarked
package org.lbw.physics.fluid.internal;

import org.jspecify.annotations.NullMarked;
