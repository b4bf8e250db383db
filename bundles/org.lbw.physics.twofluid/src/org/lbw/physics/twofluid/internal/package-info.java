/** Two fluids that do not mix. The collision is the one that the flow chooses. */
@NullMarked
package org.lbw.physics.twofluid.internal;

import org.jspecify.annotations.NullMarked;
