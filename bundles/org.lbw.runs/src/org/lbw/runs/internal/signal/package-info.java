/** Estimates from evenly sampled signals: means with their errors, frequencies and decay rates. */
@NullMarked
package org.lbw.runs.internal.signal;

import org.jspecify.annotations.NullMarked;
