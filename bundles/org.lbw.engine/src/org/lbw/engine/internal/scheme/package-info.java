/** A scheme as data: its symbols, stages and boundaries, and their checks. */
@NullMarked
package org.lbw.engine.internal.scheme;

import org.jspecify.annotations.NullMarked;
