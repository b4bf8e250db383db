/** The thermal gas. */
@NullMarked
package org.lbw.physics.thermal.internal;

import org.jspecify.annotations.NullMarked;
