/** The Plot view: series, spectra, profiles and reference curves. */
@NullMarked
package org.lbw.ui.live.internal.plot;

import org.jspecify.annotations.NullMarked;
