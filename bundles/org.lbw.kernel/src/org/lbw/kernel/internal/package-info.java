/** The compiler from expression graphs to kernels, for the engine. */
@NullMarked
package org.lbw.kernel.internal;

import org.jspecify.annotations.NullMarked;
