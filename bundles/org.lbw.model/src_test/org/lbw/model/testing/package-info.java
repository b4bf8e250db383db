/** A small plugin model and helpers for the tests. */
@NullMarked
package org.lbw.model.testing;

import org.jspecify.annotations.NullMarked;
