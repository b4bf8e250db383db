/** Two fluids that do not mix. */
@NullMarked
package org.lbw.physics.twofluid.internal;

import org.jspecify.annotations.NullMarked;
