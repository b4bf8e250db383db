/** The expression graph in which formulas and physics are written. */
@NullMarked
package org.lbw.kernel;

import org.jspecify.annotations.NullMarked;
