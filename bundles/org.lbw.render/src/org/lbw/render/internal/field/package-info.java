/** Sampled fields as pictures need them: slices, parts, interpolation and ranges. */
@NullMarked
package org.lbw.render.internal.field;

import org.jspecify.annotations.NullMarked;
