/** The Controls view: the choice of run, its pace, its sliders and its results. */
@NullMarked
package org.lbw.ui.live.internal.controls;

import org.jspecify.annotations.NullMarked;
