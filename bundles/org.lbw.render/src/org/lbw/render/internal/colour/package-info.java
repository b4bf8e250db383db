/** Colour maps and themes. Colours are ints of the form 0xRRGGBB, in sRGB. */
@NullMarked
package org.lbw.render.internal.colour;

import org.jspecify.annotations.NullMarked;
