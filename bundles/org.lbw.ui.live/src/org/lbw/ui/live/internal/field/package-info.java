/** The Field view, and its mouse tools. */
@NullMarked
package org.lbw.ui.live.internal.field;

import org.jspecify.annotations.NullMarked;
