/** Compares runs: their fields, their curves and their cases. */
@NullMarked
package org.lbw.ui.runs.internal.compare;

import org.jspecify.annotations.NullMarked;
