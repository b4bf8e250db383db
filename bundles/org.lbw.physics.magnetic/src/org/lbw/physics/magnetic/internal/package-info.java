/** The magnet. */
@NullMarked
package org.lbw.physics.magnetic.internal;

import org.jspecify.annotations.NullMarked;
