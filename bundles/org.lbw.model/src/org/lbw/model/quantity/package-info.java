/** Values of formulas, with their dimensions and units. */
@NullMarked
package org.lbw.model.quantity;

import org.jspecify.annotations.NullMarked;
