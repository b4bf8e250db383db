/** Plots any result of many runs against any parameter. */
@NullMarked
package org.lbw.ui.runs.internal.results;

import org.jspecify.annotations.NullMarked;
