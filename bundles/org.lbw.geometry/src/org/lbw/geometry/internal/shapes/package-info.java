/** Immutable shapes, each defined by where a line runs inside it. */
@NullMarked
package org.lbw.geometry.internal.shapes;

import org.jspecify.annotations.NullMarked;
