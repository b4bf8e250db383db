/** Runs cases and compares their results with their expectations. */
@NullMarked
package org.lbw.runs.internal.verify;

import org.jspecify.annotations.NullMarked;
