/** The checks of a case that need no physics. */
@NullMarked
package org.lbw.model.internal.validation;

import org.jspecify.annotations.NullMarked;
