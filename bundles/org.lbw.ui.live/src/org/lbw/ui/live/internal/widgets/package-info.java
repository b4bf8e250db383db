/** What the views have in common. */
@NullMarked
package org.lbw.ui.live.internal.widgets;

import org.jspecify.annotations.NullMarked;
