/** Electrostatics. */
@NullMarked
package org.lbw.physics.electrostatics.internal;

import org.jspecify.annotations.NullMarked;
