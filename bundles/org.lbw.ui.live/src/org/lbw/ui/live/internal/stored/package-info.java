/** Run folders as sources for the views, and the difference of two. */
@NullMarked
package org.lbw.ui.live.internal.stored;

import org.jspecify.annotations.NullMarked;
