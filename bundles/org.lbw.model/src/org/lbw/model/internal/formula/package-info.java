/** Evaluates the formulas of a case to expressions in the case's units. */
@NullMarked
package org.lbw.model.internal.formula;

import org.jspecify.annotations.NullMarked;
