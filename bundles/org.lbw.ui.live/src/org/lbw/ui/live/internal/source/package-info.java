/** What the views show, be it a run under way or a stored one. No widgets. */
@NullMarked
package org.lbw.ui.live.internal.source;

import org.jspecify.annotations.NullMarked;
