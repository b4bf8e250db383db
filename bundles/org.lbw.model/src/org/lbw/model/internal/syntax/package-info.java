/** The grammar of formulas. */
@NullMarked
package org.lbw.model.internal.syntax;

import org.jspecify.annotations.NullMarked;
